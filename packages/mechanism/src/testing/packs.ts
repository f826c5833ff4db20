import { seededUniform } from "./bids.ts";
import type { SizedBids } from "./sized-references.ts";

type Span = readonly [low: number, high: number];

/** Bids whose sizes and amounts are uniform within these spans. */
export interface Group {
  readonly count: number;
  readonly sizes: Span;
  readonly bids: Span;
}

export interface Recipe {
  readonly k: number;
  readonly m: number;
  readonly groups: readonly Group[];
}

export function packOf({ k, m, groups }: Recipe): SizedBids {
  const uniform = seededUniform(1);
  const members = groups.flatMap((group): Group[] => Array(group.count).fill(group));
  const bids = Float64Array.from(members, ({ bids: [low, high] }) => low + (high - low) * uniform());
  const sizes = Uint32Array.from(members, ({ sizes: [low, high] }) => low + Math.floor((high - low + 1) * uniform()));
  return { bids, sizes, k, m };
}

const largestPack = (...groups: [count: number, sizes: Span, bids: Span][]): Recipe => ({
  k: 20_000,
  m: 20,
  groups: groups.map(([count, sizes, bids]) => ({ count, sizes, bids })),
});

/**
 * The slowest packs that searches found. Small bids make the race change quickly, large ones make its transform long,
 * and a few bids of every size keep crowds from forming.
 */
export const HARD_PACKS: Readonly<Record<string, Recipe>> = {
  "every size": largestPack([20_000, [1, 512], [0, 1]]),
  "small high bids and large low ones": largestPack([10_000, [1, 1], [0.8, 1]], [10_000, [512, 512], [0, 0.55]]),
  "small bids, a few whales and idle bids of every size": largestPack(
    [10_566, [1, 3], [0, 1]],
    [9400, [1, 512], [0, 0.02]],
    [34, [512, 512], [0.1, 0.9]],
  ),
  "equal bids": largestPack([700, [1, 40], [0.5, 0.5]], [50, [512, 512], [0.5, 0.5]]),
};
