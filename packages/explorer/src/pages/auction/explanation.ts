import type { RankedBid } from "./ranking.ts";

/** How a rule treated one auction, in words. */
export interface Explanation {
  readonly chance: string;
  readonly price: string;
  readonly revenue: string;
  /** Only where the page plots what other bids would have gained. */
  readonly gain?: string;
}

/** A legend and a plot with one bid picked out. Pointing at another chooses it, by its rank. */
type Picture = (chosen: RankedBid, choose: (rank: number) => void) => unknown;

export interface Pictures {
  readonly chance: Picture;
  readonly price: Picture;
  /** How many of the bids they show. */
  readonly shown: number;
}
