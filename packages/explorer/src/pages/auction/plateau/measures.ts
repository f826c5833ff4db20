import type { RankedBid } from "../ranking.ts";
import { levelSetters, type Study, slotsOf } from "../study.ts";

/** The lowest bid with a chance of winning, or 0 if the block is not full. */
export function edgeOf({ ranking, slotsOpened, k }: Study): number {
  return slotsOpened < k ? 0 : (ranking.find(({ chance }) => chance > 0)?.bid ?? 0);
}

/** The slots of the bids at or above the level, less the largest of them. At k, the auction is on the plateau. */
export function supportOf(auction: Study): number {
  const reaching = levelSetters(auction).filter(({ bid }) => bid >= auction.terms.level);
  return slotsOf(reaching) - reaching.reduce((largest, { slots }) => Math.max(largest, slots), 0);
}

/** A bid's place when the bids queue for the block, highest first. It takes the slots from `start` to `end`. */
export interface Place {
  readonly ranked: RankedBid;
  readonly start: number;
  readonly end: number;
}

export function queueOf(ranking: readonly RankedBid[]): Place[] {
  let end = 0;
  return ranking.toReversed().map((ranked) => {
    end += ranked.slots;
    return { ranked, start: end - ranked.slots, end };
  });
}
