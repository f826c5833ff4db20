import type { BidFile } from "./read.ts";

export interface CappedBids {
  readonly maxBid: number;
  /** How many bids were above the cap. */
  readonly clipped: number;
  readonly bids: Float64Array;
  readonly blocks: Float64Array[];
}

/** Fees have a heavy tail, and a cap near its end would squeeze nearly every bid towards 0. */
function defaultCap(bids: Float64Array): number {
  const sorted = bids.toSorted();
  return ninetiethPercentile(sorted) || ninetiethPercentile(sorted.filter((bid) => bid > 0)) || 1;
}

/** By nearest rank, so the cap is one of the bids. */
function ninetiethPercentile(sorted: Float64Array): number | undefined {
  return sorted[Math.ceil((9 * sorted.length) / 10) - 1];
}

export function capBids(file: Pick<BidFile, "bids" | "blocks">, maxBid = defaultCap(file.bids)): CappedBids {
  const clip = (bids: Float64Array) => bids.map((bid) => Math.min(bid, maxBid));
  return {
    maxBid,
    clipped: file.bids.reduce((count, bid) => count + Number(bid > maxBid), 0),
    bids: clip(file.bids),
    blocks: file.blocks.map(clip),
  };
}
