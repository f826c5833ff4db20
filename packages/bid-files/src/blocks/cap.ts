import type { BidFile } from "./bid-file.ts";

const CAP_PERCENTILE = 90;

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
  const positive = sorted.subarray(sorted.lastIndexOf(0) + 1);
  return percentileOf(sorted, CAP_PERCENTILE) || percentileOf(positive, CAP_PERCENTILE) || 1;
}

/** By nearest rank, so it is one of the bids. */
export function percentileOf(sorted: Float64Array, percentile: number): number {
  return sorted[Math.max(Math.ceil((percentile * sorted.length) / 100) - 1, 0)] ?? 0;
}

export function capBids(file: Pick<BidFile, "bids" | "blocks">, maxBid = defaultCap(file.bids)): CappedBids {
  const clip = (bids: Float64Array) => bids.map((bid) => Math.min(bid, maxBid));
  let blocks: Float64Array[] | undefined;
  return {
    maxBid,
    clipped: file.bids.reduce((count, bid) => count + Number(bid > maxBid), 0),
    bids: clip(file.bids),
    // Only a replay needs them.
    get blocks() {
      blocks ??= file.blocks.map(clip);
      return blocks;
    },
  };
}
