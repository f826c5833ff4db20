import { deriveSeed, seededRandomness } from "@softbid/lab";
import { countOfShare } from "@softbid/node/strategies/misbehaviour";

export interface Wish {
  readonly bid: bigint;
  /** It will be committed and never revealed. */
  readonly silent: boolean;
}

/** The bids for the auction at a height, or nothing once there are no more. */
export type Demand = (auction: number) => readonly bigint[] | undefined;

export function uniformDemand(load: number, maxBid: bigint, seed: number): Demand {
  return (auction) => {
    const uniform = seededRandomness(deriveSeed(seed, "bids", auction));
    return Array.from({ length: load }, (_, index) => BigInt(Math.round(uniform(index) * Number(maxBid))));
  };
}

export function replayedDemand(blocks: readonly Float64Array[], baseUnitsPerUnit: number, maxBid: bigint): Demand {
  const inBaseUnits = (bid: number) => BigInt(Math.min(Math.round(bid * baseUnitsPerUnit), Number(maxBid)));
  let next = 0;
  return () => (next < blocks.length ? Array.from(blocks[next++], inBaseUnits) : undefined);
}

/** Picks at random which of the bidders stay silent. */
export function wishesOf(bids: readonly bigint[], silentShare: number, seed: number, auction: number): Wish[] {
  const uniform = seededRandomness(deriveSeed(seed, "silence", auction));
  let silentLeft = countOfShare(silentShare, bids.length);
  return bids.map((bid, index) => {
    const silent = uniform(index) * (bids.length - index) < silentLeft;
    if (silent) silentLeft--;
    return { bid, silent };
  });
}
