import { percentileOf } from "../columns/column.ts";
import { count } from "../messages.ts";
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

export function describeReading(file: BidFile, capped: CappedBids): string {
  const blocks = file.hasBlocks ? ` in ${count(file.blocks.length, "block")}` : "";
  return [
    `Read ${count(file.bids.length, "bid")}${blocks} from ${file.column} (unit: ${file.unit}).`,
    `The cap of ${Number(capped.maxBid.toPrecision(10))} clipped ${count(capped.clipped, "bid")}.`,
    ...file.remarks,
  ].join(" ");
}

/** One unit of a bid file, so that gwei become wei. */
const USUAL = 1e9;
/** A chain's cap, in base units. Below the lowest, rounding to whole units would distort the prices. */
const CHAIN_CAP = { lowest: 1e3, highest: 1e12 };

/** For a new chain: the usual number, unless the cap then falls outside what a chain takes. */
export function baseUnitsPerUnit(fileCap: number): number {
  const fits = fileCap * USUAL >= CHAIN_CAP.lowest && fileCap * USUAL <= CHAIN_CAP.highest;
  return fits ? USUAL : Number(`1e${Math.floor(Math.log10(USUAL / fileCap)) + 1}`);
}

/** For a chain whose cap is fixed already: the power of ten that brings the file's cap nearest to it. */
export function baseUnitsToFit(fileCap: number, chainCap: bigint): number {
  return Number(`1e${Math.round(Math.log10(Number(chainCap) / fileCap))}`);
}
