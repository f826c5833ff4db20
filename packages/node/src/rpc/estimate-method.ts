import { InvalidInputError, maxSlotsOf } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { termsFault } from "@softbid/client/wallet";
import * as z from "zod";
import { estimate } from "../queries/estimate.ts";
import type { Backend } from "./backend.ts";
import { MAX_OPEN_ESTIMATES } from "./limits.ts";
import { method } from "./method.ts";
import { amount } from "./params.ts";
import { type InTurn, takingTurns } from "./turns.ts";

/** Estimates run one at a time, and each auction that one prices waits its turn among the reads. */
export function estimateMethod({ chain, history }: Backend, inTurn: InTurn) {
  const alone = takingTurns(1);
  let open = 0;
  return method(
    "A bid's chance, price and wait, judged by recent auctions and the queue, or the lowest bid with a wanted chance",
    {
      bid: amount.optional(),
      slots: z.int().min(1).default(1),
      chance: z.number().gt(0).max(1).optional(),
      tip: amount.optional(),
      patience: z.int().min(0).default(0),
    },
    ({ bid, slots, chance, tip = 0n, patience }) => {
      const wanted = chance === undefined ? (bid === undefined ? undefined : { bid }) : bid === undefined && { chance };
      if (!wanted) throw new InvalidInputError("invalid params: give either a bid or a chance.");
      const fault = termsFault(chain.rules, { bid: bid ?? 0n, slots, patience }, maxSlotsOf(chain.rules));
      if (fault) throw new InvalidInputError(fault);
      if (open === MAX_OPEN_ESTIMATES) {
        throw new RpcError(ErrorCode.limitExceeded, `the node has ${open} estimates in hand. Wait for those.`);
      }
      open++;
      return alone(() => estimate(chain, history, { ...wanted, slots, tip, patience }, inTurn)).finally(() => open--);
    },
  );
}
