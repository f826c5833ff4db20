import type { Fourier } from "./fourier.ts";

/** A series in a larger ratio converges too slowly. */
export const LARGEST_RATIO = 0.98;
const LAST_TERM = 1e-14;
const MOST_TERMS = 2048;

/** Power series in −ratio·z^step, for the clocks of one size that lean the same way. */
export class Series {
  private readonly terms = new Float64Array(MOST_TERMS);
  private length = 0;

  /** Adds share · ln(1 + ratio·z^step). */
  addLogarithm(share: number, ratio: number): void {
    const { terms } = this;
    const square = ratio * ratio;
    let r = 0;
    for (let power = ratio; power > LAST_TERM; power *= square, r += 2) {
      terms[r] += share * power;
      terms[r + 1] += share * power * ratio;
    }
    if (r > this.length) this.length = r;
  }

  /** Moves the sum of the logarithms to the transform's coefficients, and says how many terms it had. */
  flush({ values, period }: Fourier, step: number): number {
    const { terms, length } = this;
    for (let r = 1; r <= length; r++) {
      const power = r * step;
      const term = (r & 1 ? terms[r - 1] : -terms[r - 1]) / r;
      values[power & (period - 1)] += power & period ? -term : term;
      terms[r - 1] = 0;
    }
    this.length = 0;
    return length;
  }
}

/** Divides the polynomial in a transform by 1 + ratio·z^step, for many ratios. */
export class Quotients {
  private readonly coefficients = new Float64Array(MOST_TERMS + 2);

  /** Takes the polynomial times (first + second·z^step), for series of up to `length` terms. */
  load({ values, period }: Fourier, step: number, length: number, first: number, second: number): void {
    let here = values[0];
    for (let r = 0; r < length + 2; r++) {
      const power = -(r + 1) * step;
      const next = power & period ? -values[power & (period - 1)] : values[power & (period - 1)];
      this.coefficients[r] = first * here + second * next;
      here = next;
    }
  }

  /** The quotient's constant coefficient. */
  constantFor(ratio: number): number {
    const { coefficients } = this;
    const square = ratio * ratio;
    let total = 0;
    for (let r = 0, power = 1; power > LAST_TERM; power *= square, r += 2) {
      total += power * (coefficients[r] - ratio * coefficients[r + 1]);
    }
    return total;
  }
}
