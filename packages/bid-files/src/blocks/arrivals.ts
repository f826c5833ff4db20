import type { Timeline } from "../columns/block-fields.ts";
import { concatenate } from "../columns/column.ts";
export function joinTimelines(files: readonly { bids: Float64Array; timeline: Timeline }[]): Timeline | undefined {
  const names = new Set(files.flatMap(({ timeline }) => Object.keys(timeline) as (keyof Timeline)[]));
  if (!names.has("arrivalSeconds") && !names.has("arrivalHeights")) return undefined;
  const join = (name: keyof Timeline) =>
    concatenate(files.map(({ bids, timeline }) => timeline[name] ?? new Float64Array(bids.length).fill(Number.NaN)));
  return Object.fromEntries([...names].map((name) => [name, join(name)]));
}

/** A transaction that waits is in many snapshots. It is new only if it came after all those of the earlier ones. */
export function forgetRepeatedArrivals(
  { arrivalSeconds, arrivalHeights }: Timeline,
  snapshots: readonly Uint32Array[],
): void {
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
