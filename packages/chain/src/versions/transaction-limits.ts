/** What a chain lets a transaction be. It takes whole slots, and its bid, price, deposit and entry fee are per slot. */

import type { Hex } from "@softbid/crypto";
import { MAX_SLOTS, ruleNamed } from "@softbid/mechanism";
import type { Genesis } from "../types/genesis.ts";
import { MAX_MEMO_BYTES } from "../types/limits.ts";
import type { Params } from "../types/params.ts";
import { versionOf } from "./versions.ts";

const follows = ({ rulesVersion }: Genesis) => `this chain follows rules version ${rulesVersion}`;

/** Why every transaction on this chain takes one slot, and what other chain would do, if it does. */
function whyUnsized(genesis: Genesis): [cause: string, other: string] | undefined {
  const { mechanism, ruleHash, ruleTakesSizes } = genesis.params;
  if (!versionOf(genesis).takesSizes) return [follows(genesis), "a new chain that takes sizes"];
  if (ruleHash === undefined ? ruleNamed(mechanism).takesSizes : ruleTakesSizes) return undefined;
  const other =
    ruleHash === undefined ? "a new chain that takes sizes" : "a new chain with a rule that sets takesSizes";
  return [`this chain runs ${mechanism}`, other];
}

export function maxSlotsOf(genesis: Genesis): number {
  return whyUnsized(genesis) ? 1 : Math.min(genesis.params.blockSize, MAX_SLOTS);
}

/** The cause and the remedy, if this chain takes no transaction of this size. */
export function slotsFault(genesis: Genesis, slots: number): string | undefined {
  if (slots === 1) return undefined;
  const most = maxSlotsOf(genesis);
  if (Number.isInteger(slots) && slots > 1 && slots <= most) return undefined;
  const [cause, other] = whyUnsized(genesis) ?? [];
  if (cause) return `${cause}, where every transaction takes one slot. Use 1 slot, or start ${other}.`;
  const bound = most === genesis.params.blockSize ? "the block size" : "the limit for one transaction";
  return `a transaction cannot take ${slots} slots. Use a whole number from 1 to ${most}, which is ${bound}.`;
}

/** The cause and the remedy, if this chain takes no transaction of this patience. */
export function patienceFault(genesis: Genesis, patience: number): string | undefined {
  const { maxPatience } = genesis.params;
  if (Number.isInteger(patience) && patience >= 0 && patience <= maxPatience) return undefined;
  if (maxPatience > 0)
    return `a bid cannot have a patience of ${patience}. Use a whole number from 0 to ${maxPatience}.`;
  const cause = versionOf(genesis).takesPatience ? "this chain's maxPatience is 0" : follows(genesis);
  return `${cause}, so no bid can stand. Leave the patience out, or start a new chain with a maxPatience above 0.`;
}

/** The cause and the remedy, if this chain takes no transaction with this memo. */
export function memoFault(genesis: Genesis, memo: Hex = ""): string | undefined {
  const bytes = memo.length / 2;
  if (bytes > 0 && !versionOf(genesis).takesMemos) {
    return `${follows(genesis)}, which has no memos. Leave the memo out, or start a new chain.`;
  }
  return bytes > MAX_MEMO_BYTES ? `the memo takes ${bytes} bytes. Shorten it to ${MAX_MEMO_BYTES}.` : undefined;
}

/**
 * What leaves the balance when a commitment is packed: the deposit, which comes back, and the entry fee. Patience must
 * not change it, or a replacement could put a witnessed nonce beyond its sender's balance and halt the chain.
 */
export function costToPack({ deposit, entryFee }: Pick<Params, "deposit" | "entryFee">, slots: number): bigint {
  return (deposit + entryFee) * BigInt(slots);
}

/** How many slots this much money can have packed. */
export function affordableSlots(params: Params, money: bigint): number {
  return Number(money / costToPack(params, 1));
}
