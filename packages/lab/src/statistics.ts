/** Student's t for a two-sided 95% interval, with 1 to 19 degrees of freedom. */
const T_95 = [
  12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.16, 2.145, 2.131, 2.12, 2.11,
  2.101, 2.093,
];

/** Fewer give intervals such as 107% ± 429. */
export const FEWEST_BATCHES = 5;

export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Of a sample, and 0 for fewer than two values. */
export function standardDeviation(values: readonly number[]): number {
  if (values.length < 2) return 0;
  const centre = mean(values);
  return Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Gives half the width of a statistic's 95% interval, by leaving out one batch at a time. */
export function jackknifeMargin<T>(batches: readonly T[][]): (statistic: (items: T[]) => number) => number | null {
  const count = batches.length;
  if (count < FEWEST_BATCHES) return () => null;
  const samples = batches.map((_, left) => ([] as T[]).concat(...batches.toSpliced(left, 1)));
  const t = T_95[Math.min(count - 1, T_95.length) - 1];
  return (statistic) => (t * standardDeviation(samples.map(statistic)) * (count - 1)) / Math.sqrt(count);
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
