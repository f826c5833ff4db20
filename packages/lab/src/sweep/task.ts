import type { BidFile } from "@softbid/bid-files";
import type { Comparison } from "../compare/result.ts";
import { type CompareOptions, runCompare } from "../compare/run.ts";
import type { Work } from "../threads.ts";

/** The file of bids, read once for each slot size. */
export type Readings = ReadonlyMap<number | undefined, BidFile>;

export interface Done {
  readonly comparison: Comparison;
  readonly notes: readonly string[];
}

/** A setting depends on no other, so it gives the same result on any thread and in any order. */
export function comparingOn(readings: Readings): Work<CompareOptions, Done> {
  return async (options, progress) => {
    const notes: string[] = [];
    const read = async () => readings.get(options.slotSize) as BidFile;
    return { comparison: await runCompare(options, { read, progress, note: (text) => notes.push(text) }), notes };
  };
}
