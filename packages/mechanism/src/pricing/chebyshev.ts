import { sincos } from "../portable-math.ts";

export const POINT_COUNT = 10;

/** The Chebyshev points of [−1, 1], on which polynomial interpolation is nearly the best possible. */
export const POINTS: readonly number[] = Array.from(
  { length: POINT_COUNT },
  (_, i) => -sincos((Math.PI * (i + 0.5)) / POINT_COUNT)[1],
);

/** `LAGRANGE[i][j]` multiplies xʲ in the polynomial that is 1 at point i and 0 at the others. */
const LAGRANGE = POINTS.map((point) =>
  POINTS.filter((other) => other !== point).reduce(
    (polynomial, root) =>
      polynomial.concat(0).map((own, j) => ((polynomial[j - 1] ?? 0) - root * own) / (point - root)),
    [1],
  ),
);

/** Adds 1, x, … x⁹ to the sums. Written out, because this runs once for each bid. */
export function addPowers(sums: Float64Array, x: number): void {
  const x2 = x * x;
  const x3 = x2 * x;
  const x4 = x2 * x2;
  const x5 = x4 * x;
  sums[0] += 1;
  sums[1] += x;
  sums[2] += x2;
  sums[3] += x3;
  sums[4] += x4;
  sums[5] += x5;
  sums[6] += x4 * x2;
  sums[7] += x4 * x3;
  sums[8] += x4 * x4;
  sums[9] += x4 * x5;
}

/** Weights on the points that sum any smooth function as the numbers behind these power sums would. */
export function sharesOf(powerSums: Float64Array): number[] {
  return LAGRANGE.map((polynomial) => polynomial.reduce((sum, coefficient, j) => sum + coefficient * powerSums[j], 0));
}

/** The coefficients of the polynomial with these values at the points. */
export function polynomialThrough(values: ArrayLike<number>): number[] {
  // Fitting the differences from one value keeps rounding in proportion to how much the values vary.
  const base = values[0];
  return POINTS.map((_, j) => LAGRANGE.reduce((sum, row, i) => sum + row[j] * (values[i] - base), j === 0 ? base : 0));
}

/** The value at x of the polynomial with these coefficients. */
export function evaluate(c: readonly number[], x: number): number {
  const x2 = x * x;
  const even = c[0] + x2 * (c[2] + x2 * (c[4] + x2 * (c[6] + x2 * c[8])));
  const odd = c[1] + x2 * (c[3] + x2 * (c[5] + x2 * (c[7] + x2 * c[9])));
  return even + x * odd;
}
