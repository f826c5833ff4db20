import { addPowers, evaluate, POINT_COUNT, POINTS, polynomialThrough, sharesOf } from "../chebyshev.ts";

/** Until rate × time passes this, everything about a clock is nearly a polynomial in its rate. */
const QUIET = 0.1;
const SMALLEST_QUIET_CROWD = 12;
/** Other crowds span this ratio of rates, and must be large enough to damp the frequencies that interpolate badly. */
const CROWD_RATIO = 1.28;
const SMALLEST_CROWD = 16;

/** A run of clocks that all take `size` slots. */
export interface SizeRun {
  readonly size: number;
  readonly start: number;
  readonly end: number;
}

/** Clocks in order of size, and then of rate. */
export interface Clocks {
  /** Each rate minus 1, which keeps its precision when m·bid is tiny. */
  readonly extraRates: Float64Array;
  /** How many bids each stands for: any real number within a crowd. */
  readonly shares: Float64Array;
  readonly runs: readonly SizeRun[];
}

/** The bids from `start` to `end`, whose stand-ins begin at `level`. */
interface Crowd {
  readonly start: number;
  readonly end: number;
  readonly level: number;
}

/** Fewer clocks that race as the bids' own would: ten Chebyshev points for each crowd of one size and similar rates. */
export interface Levels extends Clocks {
  readonly crowds: readonly Crowd[];
}

/** Where a rate lies between two others, from −1 to 1. */
const positionOf = (rate: number, low: number, high: number): number =>
  high > low ? (2 * (rate - low)) / (high - low) - 1 : 0;

/** The levels hold until `lastTime`. */
export function condense({ extraRates: rates, runs: bidRuns }: Clocks, lastTime: number): Levels {
  const extraRates = new Float64Array(rates.length);
  const shares = new Float64Array(rates.length).fill(1);
  const crowds: Crowd[] = [];
  const powerSums = new Float64Array(POINT_COUNT);
  const quietRate = QUIET / lastTime - 1;
  let level = 0;

  function addCrowd(start: number, limit: number, highestRate: number): number {
    let end = start;
    while (end < limit && rates[end] <= highestRate) end++;
    const low = rates[start];
    const high = rates[end - 1];
    powerSums.fill(0);
    for (let i = start; i < end; i++) addPowers(powerSums, positionOf(rates[i], low, high));
    crowds.push({ start, end, level });
    shares.set(sharesOf(powerSums), level);
    for (const point of POINTS) extraRates[level++] = low + ((high - low) * (point + 1)) / 2;
    return end;
  }

  const runs = bidRuns.map(({ size, start, end }) => {
    const first = level;
    const holds = (last: number, highestRate: number) => last < end && rates[last] <= highestRate;
    let i = holds(start + SMALLEST_QUIET_CROWD - 1, quietRate) ? addCrowd(start, end, quietRate) : start;
    while (i < end) {
      const highestRate = (1 + rates[i]) * CROWD_RATIO - 1;
      if (holds(i + SMALLEST_CROWD - 1, highestRate)) i = addCrowd(i, end, highestRate);
      else extraRates[level++] = rates[i++];
    }
    return { size, start: first, end: level };
  });
  return { extraRates: extraRates.subarray(0, level), shares, runs, crowds };
}

/** Adds a smooth function of the rate, known at the levels, to each bid's total. */
export function spread({ extraRates }: Clocks, { crowds }: Levels, values: Float64Array, totals: Float64Array): void {
  let bid = 0;
  let next = 0;
  for (const { start, end, level } of crowds) {
    while (bid < start) totals[bid++] += values[next++];
    next = level + POINT_COUNT;
    const curve = polynomialThrough(values.subarray(level, next));
    const low = extraRates[start];
    const high = extraRates[end - 1];
    for (; bid < end; bid++) totals[bid] += evaluate(curve, positionOf(extraRates[bid], low, high));
  }
  while (bid < totals.length) totals[bid++] += values[next++];
}
