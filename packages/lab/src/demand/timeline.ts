import { type BidFile, pick, type Timeline } from "@softbid/bid-files";
import { OptionError } from "@softbid/options";
import { type Cohort, pickUsers } from "./cohort.ts";
import { firstAtLeast } from "./distributions.ts";
import { MAX_AUCTIONS } from "./limits.ts";

export interface Trace {
  readonly cohorts: readonly Cohort[];
  /** For each cohort, the waits that the file itself records, with NaN for a bid that was never included. */
  readonly recordedWaits?: readonly (readonly number[])[];
}

/** The number of the first block that each bid could join, and of the one that it did. */
interface Turns {
  readonly first: Float64Array;
  readonly included?: Float64Array;
}

const known = (list: Float64Array) => list.filter((item) => !Number.isNaN(item));
const least = (list: Float64Array) => known(list).reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);

function turnsOf(timeline: Timeline, blockSeconds?: number): Turns {
  const { arrivalHeights, includedHeights, arrivalSeconds, includedSeconds } = timeline;
  if (arrivalHeights && (blockSeconds === undefined || !arrivalSeconds)) {
    return { first: arrivalHeights.map((height) => height + 1), included: includedHeights };
  }
  if (arrivalSeconds && blockSeconds !== undefined) {
    const turnAt = (seconds: number) => Math.ceil(seconds / blockSeconds);
    return { first: arrivalSeconds.map(turnAt), included: includedSeconds?.map(turnAt) };
  }
  const blockTimes = Float64Array.from(new Set(includedSeconds && known(includedSeconds))).sort();
  if (!arrivalSeconds || blockTimes.length === 0) {
    throw new OptionError(
      (name) =>
        `the file has arrival times but no block times. Give ${name("blockSeconds")}, or ${name("arrivals")} fixed.`,
    );
  }
  const turnAt = (seconds: number) => (Number.isNaN(seconds) ? seconds : firstAtLeast(blockTimes, seconds));
  return { first: arrivalSeconds.map(turnAt), included: includedSeconds?.map(turnAt) };
}

/** The file's first block. In a series of snapshots, that is the first to follow every arrival in the first of them. */
function startOf({ hasBlocks, blockRows }: BidFile, { first, included }: Turns): number {
  const firstIncluded = included ? least(included) : Number.POSITIVE_INFINITY;
  if (Number.isFinite(firstIncluded)) return firstIncluded;
  const opening = hasBlocks ? known(pick(first, blockRows[0])).sort().at(-1) : undefined;
  return opening ?? least(first);
}

/** Groups bids by the auction that they arrived for. Those from before the file's first block all join that one. */
export function traceOf(file: BidFile, timeline: Timeline, blockSeconds?: number): Trace {
  const { bids, sizes } = file;
  const { first, included } = turnsOf(timeline, blockSeconds);
  const start = startOf(file, { first, included });
  const rows: number[][] = [];
  for (const [row, turn] of first.entries()) {
    const index = Math.max(Math.floor(turn - start), 0);
    if (!(index < MAX_AUCTIONS)) continue;
    while (rows.length <= index) rows.push([]);
    rows[index].push(row);
  }
  if (rows.length === 0)
    throw new OptionError((name) => `no bid in the file has an arrival time. Give ${name("arrivals")} fixed.`);
  return {
    cohorts: rows.map((cohort) => pickUsers({ values: bids, sizes }, Uint32Array.from(cohort))),
    recordedWaits:
      included && rows.map((cohort, index) => cohort.map((row) => Math.max(included[row] - start - index, 0))),
  };
}
