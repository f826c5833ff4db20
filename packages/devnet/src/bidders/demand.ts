import { deriveSeed, seededRandomness } from "@softbid/lab/random";
import { countOfShare } from "@softbid/node/setup";

export const DEFAULT_LOAD = 200;
export const DEFAULT_SEED = 1;

export interface Bid {
  /** Per slot. */
  readonly bid: bigint;
  /** One, unless given. */
  readonly slots?: number;
}

export interface PlannedBid extends Bid {
  /** It will be committed and never revealed. */
  readonly silent: boolean;
}

/** The bids for the auction at a height, or nothing once there are no more. After a revert, heights come again. */
export type Demand = (auction: number) => readonly Bid[] | undefined;

/** Sizes are even on a logarithmic scale, so that small ones are the most common, as on a real chain. */
export function uniformDemand(load: number, maxBid: bigint, seed: number, maxSlots = 1): Demand {
  return (auction) => {
    const [value, size] = ["bids", "sizes"].map((purpose) => seededRandomness(deriveSeed(seed, purpose, auction)));
    return Array.from({ length: load }, (_, index) => ({
      bid: BigInt(Math.round(value(index) * Number(maxBid))),
      slots: Math.min(Math.floor((maxSlots + 1) ** size(index)), maxSlots),
    }));
  };
}

/** `auctionAt` gives the bids of a file's first block, its second and so on. */
export function replayedDemand(auctionAt: (index: number) => readonly Bid[] | undefined): Demand {
  const served: number[] = [];
  return (auction) => {
    while ((served.at(-1) ?? 0) >= auction) served.pop();
    return auctionAt(served.push(auction) - 1);
  };
}

/** Picks at random which of the bidders stay silent. */
export function withSilentShare(
  demand: Demand,
  silentShare: number,
  seed: number,
): (auction: number) => PlannedBid[] | undefined {
  return (auction) => {
    const bids = demand(auction);
    const uniform = seededRandomness(deriveSeed(seed, "silence", auction));
    let silentLeft = countOfShare(silentShare, bids?.length ?? 0);
    return bids?.map((bid, index) => {
      const silent = uniform(index) * (bids.length - index) < silentLeft;
      if (silent) silentLeft--;
      return { ...bid, silent };
    });
  };
}
