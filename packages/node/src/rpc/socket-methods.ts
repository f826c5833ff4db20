import { hexSchema, invalidInput } from "@softbid/chain";
import { AccountWatcher, type Topics, TransactionWatcher, type Watcher } from "@softbid/client/rpc";
import { formatAddress } from "@softbid/crypto";
import * as z from "zod";
import { signature } from "./method.ts";
import { address, height } from "./params.ts";

export const SOCKET_METHODS = {
  subscribe: signature("Over WebSocket only: be told of each block or revert, or of one transaction or account", {
    topic: z.enum(["blocks", "reverts", "tx", "account"]),
    id: hexSchema(32).optional(),
    address: address.optional(),
    from: height.optional(),
  }),
  unsubscribe: signature("Over WebSocket only: end a subscription", { id: z.int() }),
};

/** Blocks and reverts are the same for all, and need no watcher. */
export function subscriptionFor(params: unknown): { topic: keyof Topics; watcher?: Watcher<unknown> } {
  const { topic, id, address, from } = SOCKET_METHODS.subscribe.check(params);
  const namesAccount = address !== undefined || from !== undefined;
  if (topic === "tx" && id && !namesAccount) return { topic, watcher: new TransactionWatcher(id) };
  if (topic === "account" && address && !id)
    return { topic, watcher: new AccountWatcher(formatAddress(address), from) };
  if ((topic === "blocks" || topic === "reverts") && !id && !namesAccount) return { topic };
  throw invalidInput("invalid params", "give tx an id, account an address and perhaps from, and other topics nothing.");
}
