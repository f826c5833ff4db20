import { ENVELOPE, hexSchema } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import * as z from "zod";
import type { Backend } from "./backend.ts";
import { MAX_ITEMS_PER_CALL } from "./limits.ts";
import { method } from "./method.ts";
import { encodedList } from "./params.ts";

/** One for the most validators is about 4,000. */
const MAX_ENVELOPE_BYTES = 4200;

export function escrowMethods({ live }: Backend) {
  const escrow = () => {
    if (!live) throw new RpcError(ErrorCode.unavailable, "this node is stopped. Start it first.");
    if (live.replica.escrow) return live.replica.escrow;
    const message =
      "this chain has no escrow, since its genesis gives the validators no encryption keys. Reveal the bid yourself.";
    throw new RpcError(ErrorCode.unavailable, message);
  };
  return {
    escrow: method(
      "Submit envelopes, from which the validators can reveal bids. Gives null for each that is accepted, or why it is refused",
      { envelopes: encodedList("envelope", ENVELOPE, MAX_ENVELOPE_BYTES) },
      ({ envelopes }) =>
        escrow()
          .submit(envelopes)
          .map((refusal) => refusal ?? null),
    ),
    escrowReceipts: method(
      "For each detached bid whose envelope this node was sent, the validators' receipts so far. Check them yourself",
      { ids: z.array(hexSchema(32)).max(MAX_ITEMS_PER_CALL) },
      ({ ids }) => ids.map((id) => escrow().receiptsFor(id)),
    ),
  };
}
