import { expm1, log1p } from "../../portable-math.ts";
import type { Moment } from "./moment.ts";

/** A chance below exp(−30) counts as none. */
const NEGLIGIBLE = 30;
/** Damping may magnify rounding by up to exp(3). */
const MAGNIFICATION = 3;
/** A transform this long takes 200 MB. Ten times k always serves, so no chain comes near it. */
const LONGEST_PERIOD = 1 << 22;

/** What bounds S, the slots of the clocks that have rung. */
export interface Tails {
  readonly mean: number;
  readonly variance: number;
  readonly largestSize: number;
  /** The furthest that one clock can move S above its mean, and below. */
  readonly rise: number;
  readonly fall: number;
}

export function tailsOf({ clocks: { runs, shares }, rung, silent }: Moment): Tails {
  let [mean, variance, rise, fall] = [0, 0, 1, 1];
  for (const { size, start, end } of runs) {
    for (let i = start; i < end; i++) {
      mean += size * shares[i] * rung[i];
      variance += size * size * shares[i] * rung[i] * silent[i];
    }
    rise = Math.max(rise, size * silent[start]);
    fall = Math.max(fall, size * rung[end - 1]);
  }
  return { mean, variance: Math.max(variance, 1e-30), largestSize: runs[runs.length - 1].size, rise, fall };
}

/** Bennett's inequality: a sum strays this far to one side with a chance of at most exp(−result). */
function rarity(distance: number, variance: number, jump: number): number {
  if (distance <= 0) return 0;
  const ratio = (distance * jump) / variance;
  return (variance / (jump * jump)) * ((1 + ratio) * log1p(ratio) - ratio);
}

export const surelyFits = ({ mean, variance, largestSize, rise }: Tails, k: number): boolean =>
  rarity(k - largestSize - mean, variance, rise) > NEGLIGIBLE;

/** A transform confuses S with S ± period. Weighing each slot by exp(−damping) hides the larger of those. */
export interface Window {
  readonly period: number;
  readonly damping: number;
}

/** The shortest window in which nothing that matters is confused. */
export function windowFor({ mean, variance, largestSize, rise, fall }: Tails, k: number): Window {
  const othersMean = mean - largestSize;
  for (let period = 8; period <= LONGEST_PERIOD; period *= 2) {
    if (period <= largestSize) continue;
    const fading = Math.max(0, NEGLIGIBLE - rarity(k + period - largestSize - mean, variance, rise));
    const damping = fading / period;
    const coversBelow = period >= k || rarity(othersMean - (k - period), variance, fall) > NEGLIGIBLE + fading;
    const scatter = (variance / (fall * fall)) * (expm1(damping * fall) - damping * fall);
    const magnification = Math.min(damping * k, damping * (k - othersMean) + scatter);
    if (coversBelow && magnification <= MAGNIFICATION) return { period, damping };
  }
  throw new RangeError("these sizes are too fine to price. Count them, and k, in larger slots");
}
