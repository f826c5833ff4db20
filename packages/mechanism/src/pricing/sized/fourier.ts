import { sincos } from "../../portable-math.ts";

/**
 * The fast Fourier transform of a real polynomial, at the roots of z^period = −1. It is written here because every
 * node needs the same bits, and libraries take their sines from the engine.
 *
 * `values` holds either the `period` coefficients, or the real and then the imaginary parts at one root of each
 * conjugate pair. Read as complex numbers, the coefficients are the remainder by z^(period/2) − i. Each step splits a
 * remainder by z^(4n) − r⁴ into those by zⁿ ∓ r and zⁿ ∓ ir.
 */
export class Fourier {
  readonly period: number;
  readonly values: Float64Array;
  /** Of j·π/period, for a whole turn. */
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  /** The j of each root. */
  readonly angles: Int32Array;
  /** The cosine and sine of each step's r, in the order of use. */
  private readonly turns: Float64Array;

  /** `period` is a power of two, from 8 on. */
  constructor(period: number) {
    this.period = period;
    this.values = new Float64Array(period);
    const sin = new Float64Array(2.5 * period);
    for (let j = 0; j <= period / 4; j++) [sin[j], sin[period / 2 - j]] = sincos((j * Math.PI) / period);
    for (let j = period / 2 + 1; j < sin.length; j++) sin[j] = j <= period ? sin[period - j] : -sin[j - period];
    this.sin = sin;
    this.cos = sin.subarray(period / 2);
    this.angles = new Int32Array(period / 2).fill(1);
    for (let filled = 1; filled < period / 2; filled *= 2) {
      for (let i = 0; i < filled; i++) this.angles[filled + i] = this.angles[i] + period / filled;
    }
    this.turns = new Float64Array(period / 2);
    for (let n = 1; 8 * n <= period; n *= 4) {
      for (let start = 0, turn = period / (4 * n); start < period / 2; start += 4 * n) {
        this.turns[turn++] = this.cos[this.angles[start] * n];
        this.turns[turn++] = sin[this.angles[start] * n];
      }
    }
  }

  evaluate(): void {
    let length = this.period >> 1;
    if (Math.clz32(length) % 2 === 0) {
      length >>= 1;
      this.splitInTwo(length);
    }
    for (; length > 1; length >>= 2) this.splitInFour(length >> 2);
  }

  /** Undoes `evaluate`, but for a factor of period/2. */
  interpolate(): void {
    const half = this.period >> 1;
    let length = 1;
    for (; 4 * length <= half; length *= 4) this.joinFour(length);
    if (length < half) this.joinTwo(length);
  }

  private splitInTwo(n: number): void {
    const v = this.values;
    for (let a = 0, b = n, ai = 2 * n, bi = 3 * n; a < n; a++, b++, ai++, bi++) {
      const re = Math.SQRT1_2 * (v[b] - v[bi]);
      const im = Math.SQRT1_2 * (v[b] + v[bi]);
      v[b] = v[a] - re;
      v[bi] = v[ai] - im;
      v[a] += re;
      v[ai] += im;
    }
  }

  private joinTwo(n: number): void {
    const v = this.values;
    for (let a = 0, b = n, ai = 2 * n, bi = 3 * n; a < n; a++, b++, ai++, bi++) {
      const re = v[a] - v[b];
      const im = v[ai] - v[bi];
      v[a] += v[b];
      v[ai] += v[bi];
      v[b] = Math.SQRT1_2 * (re + im);
      v[bi] = Math.SQRT1_2 * (im - re);
    }
  }

  private splitInFour(n: number): void {
    const { values: v, turns } = this;
    const half = this.period >> 1;
    for (let start = 0, turn = (half / (2 * n)) | 0; start < half; start += 4 * n) {
      const c1 = turns[turn++];
      const s1 = turns[turn++];
      const c2 = c1 * c1 - s1 * s1;
      const s2 = 2 * c1 * s1;
      const c3 = c1 * c2 - s1 * s2;
      const s3 = c1 * s2 + s1 * c2;
      for (let a = start, b = a + n, c = b + n, d = c + n; a < start + n; a++, b++, c++, d++) {
        const aRe = v[a];
        const aIm = v[a + half];
        const bRe = v[b] * c1 - v[b + half] * s1;
        const bIm = v[b] * s1 + v[b + half] * c1;
        const cRe = v[c] * c2 - v[c + half] * s2;
        const cIm = v[c] * s2 + v[c + half] * c2;
        const dRe = v[d] * c3 - v[d + half] * s3;
        const dIm = v[d] * s3 + v[d + half] * c3;
        v[a] = aRe + cRe + (bRe + dRe);
        v[a + half] = aIm + cIm + (bIm + dIm);
        v[b] = aRe + cRe - (bRe + dRe);
        v[b + half] = aIm + cIm - (bIm + dIm);
        v[c] = aRe - cRe - (bIm - dIm);
        v[c + half] = aIm - cIm + (bRe - dRe);
        v[d] = aRe - cRe + (bIm - dIm);
        v[d + half] = aIm - cIm - (bRe - dRe);
      }
    }
  }

  private joinFour(n: number): void {
    const { values: v, turns } = this;
    const half = this.period >> 1;
    for (let start = 0, turn = (half / (2 * n)) | 0; start < half; start += 4 * n) {
      const c1 = turns[turn++];
      const s1 = turns[turn++];
      const c2 = c1 * c1 - s1 * s1;
      const s2 = 2 * c1 * s1;
      const c3 = c1 * c2 - s1 * s2;
      const s3 = c1 * s2 + s1 * c2;
      for (let a = start, b = a + n, c = b + n, d = c + n; a < start + n; a++, b++, c++, d++) {
        const sumRe = v[a] + v[b];
        const sumIm = v[a + half] + v[b + half];
        const gapRe = v[a] - v[b];
        const gapIm = v[a + half] - v[b + half];
        const otherSumRe = v[c] + v[d];
        const otherSumIm = v[c + half] + v[d + half];
        const otherGapRe = v[c] - v[d];
        const otherGapIm = v[c + half] - v[d + half];
        v[a] = sumRe + otherSumRe;
        v[a + half] = sumIm + otherSumIm;
        v[b] = (gapRe + otherGapIm) * c1 + (gapIm - otherGapRe) * s1;
        v[b + half] = (gapIm - otherGapRe) * c1 - (gapRe + otherGapIm) * s1;
        v[c] = (sumRe - otherSumRe) * c2 + (sumIm - otherSumIm) * s2;
        v[c + half] = (sumIm - otherSumIm) * c2 - (sumRe - otherSumRe) * s2;
        v[d] = (gapRe - otherGapIm) * c3 + (gapIm + otherGapRe) * s3;
        v[d + half] = (gapIm + otherGapRe) * c3 - (gapRe - otherGapIm) * s3;
      }
    }
  }
}
