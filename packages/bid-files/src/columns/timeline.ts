import type { Timeline } from "../blocks/bid-file.ts";
import { Column, concatenate } from "./column.ts";
import type { Entry } from "./entry.ts";
import type { DecimalMark } from "./numbers.ts";
import { toBlockLabel, toSeconds } from "./values.ts";

/** Gathers when one file's bids arrived and were included. A time that cannot be read is unknown. */
export class TimeColumns {
  readonly #columns = new Map<keyof Timeline, Column<Float64Array>>();

  add(row: number, entry: Entry, mark: DecimalMark): void {
    for (const [name, field] of entry.layout.times ?? []) {
      const written = entry.at(field);
      const moment = name.endsWith("Seconds") ? toSeconds(written, mark) : Number(toBlockLabel(written));
      // Exports write "never" as 0 or -1.
      if (!(moment > 0 || (moment === 0 && name.startsWith("arrival")))) continue;
      if (!this.#columns.has(name)) this.#columns.set(name, new Column(Float64Array, Number.NaN));
      this.#columns.get(name)?.set(row, moment);
    }
  }

  finish(rows: number): Timeline {
    return Object.fromEntries([...this.#columns].map(([name, column]) => [name, column.take(rows)]));
  }
}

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
