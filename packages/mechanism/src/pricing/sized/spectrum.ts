import { atan2, exp, ln, sincos } from "../../portable-math.ts";
import type { Fourier } from "./fourier.ts";

/** A frequency whose amplitude is below exp(−34) adds nothing. */
const FAINT = -34;
/** Lower, since a factor near zero may be divided out again. */
const FAINT_PRODUCT = 1e-19;

/** The frequencies that matter of a function of z = exp(iω), which has been evaluated in `fourier.values`. */
export class Spectrum {
  private readonly fourier: Fourier;
  private readonly live: Int32Array;
  private readonly half: number;
  private readonly turnMask: number;
  private count = 0;

  constructor(fourier: Fourier) {
    this.fourier = fourier;
    this.half = fourier.period >> 1;
    this.turnMask = 2 * fourier.period - 1;
    this.live = new Int32Array(this.half);
  }

  /** While the values are logarithms: adds a constant, and forgets the frequencies that are then too faint. */
  select(constant: number): void {
    const { live, half } = this;
    const { values } = this.fourier;
    let count = 0;
    for (let f = 0; f < half; f++) {
      values[f] += constant;
      if (values[f] > FAINT) live[count++] = f;
      else values[f] = values[f + half] = 0;
    }
    this.count = count;
  }

  /** While the values are logarithms: forgets the frequencies that have become too faint. */
  prune(): void {
    const { live, half, count } = this;
    const { values } = this.fourier;
    this.count = 0;
    for (let i = 0; i < count; i++) {
      const f = live[i];
      if (values[f] > FAINT) live[this.count++] = f;
      else values[f] = values[f + half] = 0;
    }
  }

  /** While the values are logarithms: adds share · ln(a + b·z^size). */
  addLogarithm(share: number, a: number, b: number, size: number): void {
    const { live, half, count, turnMask } = this;
    const { values, angles, cos, sin, period } = this.fourier;
    for (let i = 0; i < count; i++) {
      const f = live[i];
      const angle = Math.imul(angles[f], size) & turnMask;
      if (a === 0 && b === 1) {
        values[f + half] += (share * Math.PI * (angle < period ? angle : angle - 2 * period)) / period;
        continue;
      }
      const re = a + b * cos[angle];
      const im = b * sin[angle];
      values[f] += (share * ln(re * re + im * im)) / 2;
      values[f + half] += share * atan2(im, re);
    }
  }

  /** Replaces each logarithm by its exponential, times z^shift / (1 − fade·z)². */
  exponentiate(shift: number, fade: number): void {
    const { live, half, count, turnMask } = this;
    const { values, angles, cos, sin, period } = this.fourier;
    for (let i = 0; i < count; i++) {
      const f = live[i];
      const angle = angles[f];
      const versine = cos[angle] > 0 ? (sin[angle] * sin[angle]) / (1 + cos[angle]) : 1 - cos[angle];
      const gapRe = 1 - fade + fade * versine;
      const gapIm = fade * sin[angle];
      const gapSquare = gapRe * gapRe + gapIm * gapIm;
      const amplitude = exp(values[f]) / (gapSquare * gapSquare);
      const re = amplitude * (gapRe * gapRe - gapIm * gapIm);
      const im = amplitude * 2 * gapRe * gapIm;
      const turn = sincos(values[f + half] + (Math.PI * (Math.imul(angle, shift) & turnMask)) / period);
      values[f] = re * turn[1] - im * turn[0];
      values[f + half] = re * turn[0] + im * turn[1];
    }
  }

  /** Multiplies by a + b·z^size. */
  multiply(a: number, b: number, size: number): void {
    const { live, half, count, turnMask } = this;
    const { values, angles, cos, sin } = this.fourier;
    this.count = 0;
    for (let i = 0; i < count; i++) {
      const f = live[i];
      const angle = Math.imul(angles[f], size) & turnMask;
      const re = a + b * cos[angle];
      const im = b * sin[angle];
      const before = values[f];
      values[f] = before * re - values[f + half] * im;
      values[f + half] = before * im + values[f + half] * re;
      if (Math.abs(values[f]) + Math.abs(values[f + half]) > FAINT_PRODUCT) live[this.count++] = f;
      else values[f] = values[f + half] = 0;
    }
  }

  /** The constant coefficient, times period/2, of the product with (1 − fade·z^size) / (a + b·z^size). */
  constantOver(a: number, b: number, size: number, fade: number): number {
    const { live, half, count, turnMask } = this;
    const { values, angles, cos, sin } = this.fourier;
    let total = 0;
    for (let i = 0; i < count; i++) {
      const f = live[i];
      const angle = Math.imul(angles[f], size) & turnMask;
      const re = a + b * cos[angle];
      const im = b * sin[angle];
      const topRe = values[f] * (1 - fade * cos[angle]) + values[f + half] * fade * sin[angle];
      const topIm = values[f + half] * (1 - fade * cos[angle]) - values[f] * fade * sin[angle];
      total += (topRe * re + topIm * im) / (re * re + im * im);
    }
    return total;
  }
}
