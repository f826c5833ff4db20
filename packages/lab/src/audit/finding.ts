import { mean, standardDeviation } from "../statistics.ts";

export const CONFIRMING_BATCHES = 12;
/** Student's t with 11 degrees of freedom: luck alone passes it about once in 2,000 times. */
const STANDARD_ERRORS = 4.437;

/** All that is needed to try a deviation again. */
export interface Example {
  readonly summary: string;
  /** Per slot, as are all bids. */
  readonly values: readonly number[];
  readonly bids: readonly number[];
  /** The slots of each of `bids`, unless all take one. */
  readonly sizes?: readonly number[];
  readonly tip?: number;
  readonly fakeBids: readonly number[];
  /** The slots of each fake, unless that is one. */
  readonly fakeSize?: number;
  readonly deletedBids: readonly number[];
  /** Everyone else's bids before any deletion. Only where the coalition sees them: otherwise it faces an average. */
  readonly otherBids?: readonly number[];
  readonly otherSizes?: readonly number[];
  /** The standing bids beside them, with the auctions that each has left. */
  readonly queue?: { readonly [List in "bids" | "sizes" | "standing"]?: readonly number[] };
  /** The coalition's, in all. */
  readonly honestUtility: number;
  readonly utility: number;
}

export interface Finding {
  /** Never negative, since honesty is always open. */
  readonly gain: number;
  /** The most that sampling and rounding could account for. */
  readonly error: number;
  readonly profitable: boolean;
  /** The best attempt, whether it pays or not. Null where none can be made, such as with too few bidders. */
  readonly example: Example | null;
  /** For a cheat that is fined: the best of its kind on a chain without fines. */
  readonly withoutFines?: Finding;
}

export interface NamedFinding extends Finding {
  readonly name: string;
}

export const NOTHING_TO_TRY: Finding = { gain: 0, error: 0, profitable: false, example: null };

export interface Measurement {
  readonly gain: number;
  readonly utility: number;
}

export type Description = Omit<Example, "honestUtility" | "utility">;

/** The verdict on one deviation, from batches of trials that its search never saw. */
export function conclude(batches: readonly Measurement[], rounding: number, description: Description): Finding {
  const gains = batches.map((batch) => batch.gain);
  const gain = mean(gains);
  const error = (STANDARD_ERRORS * standardDeviation(gains)) / Math.sqrt(gains.length) + rounding;
  const utility = mean(batches.map((batch) => batch.utility));
  return {
    gain: Math.max(gain, 0),
    error,
    profitable: gain > error,
    example: { ...description, honestUtility: utility - gain, utility },
  };
}

/** Simpler attempts come first, and keep their place against a gain that is mere rounding. */
export function firstBest<T extends { readonly gain: number }>(
  attempts: readonly T[],
  rounding: number,
): T | undefined {
  const highest = Math.max(...attempts.map(({ gain }) => gain));
  return attempts.find(({ gain }) => gain >= highest - rounding);
}
