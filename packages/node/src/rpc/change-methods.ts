import { ACT, InvalidInputError, paramsToJson } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { fromHex } from "@softbid/crypto";
import * as z from "zod";
import type { Mempool } from "../mempool/mempool.ts";
import { motionViews, setChanges } from "../queries/validator-views.ts";
import type { Backend } from "./backend.ts";
import { MAX_SET_CHANGES_LISTED } from "./limits.ts";
import { method } from "./method.ts";
import { height } from "./params.ts";

/** One that adds the most validators, at the longest addresses, is about 15,000. */
const MAX_VOTE_BYTES = 16_384;

const encodedVote = z
  .string()
  .max(2 * MAX_VOTE_BYTES)
  .regex(/^[\da-f]+$/, "expected lower-case hex digits")
  .transform((text, context) => {
    try {
      const act = ACT.decode(fromHex(text));
      if (act.type === "vote") return act;
    } catch {
      // The same fault as another kind of act.
    }
    context.addIssue("expected an encoded vote");
    return z.NEVER;
  });

/** For changes of the set and of the parameters. */
export function changeMethods({ chain, history, live }: Backend, mempool: Mempool) {
  return {
    vote: method("Submit a validator's signed vote. Any node may carry it", { vote: encodedVote }, ({ vote }) => {
      if (!live) throw new RpcError(ErrorCode.unavailable, "this node is stopped. Start it first.");
      const fault = live.replica.acts.submit(vote);
      if (fault) throw new InvalidInputError(`the vote is refused: ${fault}`);
      return null;
    }),
    votes: method("The changes that some validators have voted for, and a quorum has not", {}, async () => {
      const motions = motionViews(chain, mempool.acts.all());
      await history.durableHeight();
      return motions;
    }),
    params: method(
      "The parameters of an auction, or of the next one, and the height since which they have held",
      { height: height.optional() },
      async ({ height = chain.height + 1 }) => {
        const from = chain.governance.amendments.findLast((amendment) => amendment.from <= height)?.from ?? 1;
        const params = paramsToJson(chain.rulesAt(from).params);
        await history.durableHeight();
        return { from, params };
      },
    ),
    setChanges: method(
      "Proofs of the changes of the set in hex, oldest first, so that a client can follow them from genesis",
      { from: height.default(0) },
      ({ from }) => setChanges(chain, history, from, MAX_SET_CHANGES_LISTED),
    ),
  };
}
