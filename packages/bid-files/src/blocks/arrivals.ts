import type { Timeline } from "../columns/block-fields.ts";
import type { Layout } from "../columns/layout.ts";
import { checkBlockCount } from "../limits.ts";
import type { Blocks, Joined } from "./grouping.ts";
/** Undefined where nothing says when a bid arrived. */
export function timelineOf({ lists }: Joined, layouts: readonly Layout[], blocks: Blocks): Timeline | undefined {
  const { arrivalSeconds, arrivalHeights, includedSeconds, includedHeights } = lists;
  if (!arrivalSeconds && !arrivalHeights) return undefined;
  if (blocks.numbers.length > 0 && layouts.every(({ mayBeBlockTime }) => mayBeBlockTime)) return undefined;
  if (layouts.every(({ isMempool }) => isMempool)) forgetRepeatedArrivals(lists, blocks.blockRows);
  const all = Object.entries({ arrivalSeconds, arrivalHeights, includedSeconds, includedHeights });
  return Object.fromEntries(all.filter(([, list]) => list));
}

/** Bitcoin's `time` and `height` are those of arrival, unless all the bids of a height share their time, as a block's do. */
export function asMinedBlocks({ lists }: Joined, layouts: readonly Layout[]): Joined | undefined {
  const { arrivalSeconds, arrivalHeights, ...rest } = lists;
  if (!arrivalSeconds || !arrivalHeights || !layouts.every(({ mayBeBlockTime }) => mayBeBlockTime)) return undefined;
  const blocks = new Map<number, { index: number; seconds: number }>();
  const labelIndexes = new Uint32Array(arrivalHeights.length);
  for (const [row, height] of arrivalHeights.entries()) {
    const block = blocks.get(height) ?? { index: blocks.size, seconds: arrivalSeconds[row] };
    if (block.seconds !== arrivalSeconds[row] || Number.isNaN(height)) return undefined;
    labelIndexes[row] = block.index;
    checkBlockCount(blocks.set(height, block).size);
  }
  return blocks.size < labelIndexes.length
    ? { lists: { ...rest, labelIndexes }, labels: [...blocks.keys()] }
    : undefined;
}

/** A transaction that waits is in many snapshots. It is new only if it came after all those of the earlier ones. */
function forgetRepeatedArrivals({ arrivalSeconds, arrivalHeights }: Timeline, snapshots: readonly Uint32Array[]): void {
  if (!arrivalSeconds) return;
  let latest = -Infinity;
  for (const rows of snapshots) {
    const seenUpTo = latest;
    for (const row of rows) {
      if (arrivalSeconds[row] > latest) latest = arrivalSeconds[row];
      if (!(arrivalSeconds[row] <= seenUpTo)) continue;
      arrivalSeconds[row] = Number.NaN;
      if (arrivalHeights) arrivalHeights[row] = Number.NaN;
    }
  }
}
