import { defaultFloor, FEWEST_BIDS } from "@softbid/mechanism";
import { clamp } from "../statistics.ts";

const HIGH_LEVELS = [0.05, 0.15, 0.3, 0.5, 0.75, 1];
const LOW_SHARES = [0, 0.3, 0.6];
/** The first bid to be priced above itself is a modest one among zeros and high bids. */
const LONE_SHARE = 0.25;
/** The search tries the smallest auction that pays the miner, and one this many times as large. */
const CROWDED = 50;
const MAX_BIDS = 20_000;

/** `highCount` of the n bids are `high`, one is `lone` and the rest are `low`, as shares of the cap. */
export interface BidPattern {
  readonly n: number;
  readonly highCount: number;
  readonly high: number;
  readonly low: number;
  readonly lone: number;
  /** The slots of a bid of each kind. Without them, each takes one. */
  readonly sizes?: { readonly high: number; readonly low: number; readonly lone: number };
}

export function expandPattern({ n, highCount, high, low, lone }: BidPattern): Float64Array {
  return new Float64Array(n)
    .fill(low)
    .fill(high, 0, highCount)
    .fill(lone, n - 1);
}

export const sizesOf = (pattern: BidPattern): Float64Array | undefined =>
  pattern.sizes && expandPattern({ ...pattern, ...pattern.sizes });

function oneSlotStarts(n: number, k: number): BidPattern[] {
  const counts = new Set([1, k, Math.ceil(n / 8), Math.ceil(n / 2), n - 1]);
  return HIGH_LEVELS.flatMap((high) => [
    { n, highCount: n - 1, high, low: high, lone: high },
    ...LOW_SHARES.flatMap((share) =>
      [...counts].map((highCount) => ({
        n,
        highCount,
        high,
        low: share * high,
        lone: Math.max(share, LONE_SHARE) * high,
      })),
    ),
  ]);
}

/** Large low bids count towards the floor but hardly compete, and a large bid has less surplus to pay from. */
function sizedStarts(k: number, largest: number): BidPattern[] {
  const floor = defaultFloor(k);
  const pattern = (lowCount: number, highCount: number, size: number, lone: number): BidPattern => {
    const sizes = { high: size, low: largest, lone: largest };
    return { n: highCount + lowCount + 1, highCount, high: 1, low: 0, lone, sizes };
  };
  const atFloor = [k, floor - largest].map((highCount) =>
    pattern(Math.ceil((floor - highCount) / largest) - 1, Math.max(highCount, FEWEST_BIDS - 1), 1, 0),
  );
  const lowCount = Math.min(Math.max(Math.ceil((8 * k) / largest), FEWEST_BIDS), MAX_BIDS / 2);
  const crowded = [1, Math.ceil(largest / 4)].flatMap((size) =>
    [3, 9].map((blocks) => pattern(lowCount, Math.min(Math.ceil((blocks * k) / size), MAX_BIDS / 2), size, 0.4)),
  );
  return [...atFloor, ...crowded];
}

/** Families of bids to climb from. `largest` is the most slots that a bid may take. */
export function startingFamilies(k: number, largest: number): BidPattern[][] {
  const floor = defaultFloor(k);
  const counts = new Set([floor, Math.max(Math.min(CROWDED * floor, MAX_BIDS), floor)]);
  return [...[...counts].map((n) => oneSlotStarts(n, k)), ...(largest > 1 ? [sizedStarts(k, largest)] : [])];
}

export function neighbours(bids: BidPattern, step: number): BidPattern[] {
  const { n, highCount, high, low, lone } = bids;
  const countStep = Math.ceil(4 * step * Math.min(highCount, n - highCount + 1));
  return [1, -1].flatMap((sign) => [
    { ...bids, high: clamp(high + sign * step, low, 1) },
    { ...bids, low: clamp(low + sign * step, 0, high) },
    { ...bids, lone: clamp(lone + sign * step, 0, 1) },
    { ...bids, highCount: clamp(highCount + sign * countStep, 1, n - 1) },
  ]);
}
