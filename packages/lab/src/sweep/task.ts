import type { BidFile } from "../bid-files/index.ts";
import type { Comparison } from "../compare/result.ts";
import { type CompareOptions, runCompare } from "../compare/run.ts";
import type { Progress } from "../experiment.ts";

/** The file of bids, read once for each slot size. */
export type Readings = ReadonlyMap<number | undefined, BidFile>;

export interface Done {
  readonly comparison: Comparison;
  readonly notes: readonly string[];
}

/** From a thread. */
export type Message = { progress: number } | { done: Done } | { error: string; ofOptions: boolean };

/** Depends on nothing but its own setting, so it gives the same result on any thread and in any order. */
export async function runSetting(options: CompareOptions, readings: Readings, progress: Progress): Promise<Done> {
  const notes: string[] = [];
  const bids = readings.get(options.slotSize) ?? options.bids;
  return { comparison: await runCompare({ ...options, bids }, { progress, note: (text) => notes.push(text) }), notes };
}
