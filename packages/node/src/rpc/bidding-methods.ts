import { COMMITMENT, REVEAL } from "@softbid/chain";
import { ErrorCode, type Refusal, RpcError } from "@softbid/client/rpc";
import * as z from "zod";
import { isCatchingUp } from "../queries/status-view.ts";
import type { Backend } from "./backend.ts";
import { MAX_BLOCKS_MINED } from "./limits.ts";
import { method } from "./method.ts";
import { encodedList, hashOrItsStart, height, limit } from "./params.ts";
import type { InTurn } from "./turns.ts";

const CATCHING_UP: Refusal = {
  reason: "catching-up",
  message: "this node is catching up, and would hear of the pack too late for a reveal. Wait, or use another node.",
};

export function biddingMethods({ history, live }: Backend, inTurn: InTurn) {
  const running = () => {
    if (!live) throw new RpcError(ErrorCode.unavailable, "this node is stopped. Start it first.");
    return live;
  };
  /** What a bidder reads in order to reveal goes ahead of other reads. */
  const read = <T>(height: number, job: () => Promise<T>) => (history.awaitsReveals(height) ? job() : inTurn(job));

  return {
    pack: method("The commitment hashes of a pack, in order", { height: height.optional() }, async (wanted) => {
      const height = await history.existing(wanted.height);
      return read(height, () => history.pack(height));
    }),
    proof: method("A Merkle proof that a commitment is in a final block", { id: hashOrItsStart }, async ({ id }) => {
      const place = await history.placeOf(await history.wholeId(id));
      if (place) return read(place.height, () => history.proof(place));
      throw history.notFound(`no block has packed ${id}. Check the id, or wait for a block.`);
    }),
    commit: method(
      "Submit signed commitments. Gives null for each that is accepted, or why it is refused",
      { commitments: encodedList("commitment", COMMITMENT), replace: z.boolean().default(false) },
      ({ commitments, replace }) => {
        const { replica } = running();
        if (isCatchingUp(replica)) return commitments.map(() => CATCHING_UP);
        return replica.bids.submitCommitments(commitments, replace).map((refusal) => refusal ?? null);
      },
    ),
    reveal: method(
      "Open packed commitments. Gives null for each that is accepted, or why it is refused",
      { auction: height, reveals: encodedList("reveal", REVEAL) },
      ({ auction, reveals }) => reveals.map((reveal) => running().replica.bids.submitReveal(auction, reveal) ?? null),
    ),
    mine: method("Make blocks on request", { blocks: limit(1, 1, MAX_BLOCKS_MINED) }, async ({ blocks }) => ({
      height: await running().mine(blocks),
    })),
  };
}
