import { atan2, exp, log1p, sincos } from "../portable-math.ts";
import type { Field } from "./field.ts";

/** A frequency whose squared amplitude is below this adds nothing, and higher ones are weaker still. */
const SILENT = 1e-26;

/** How far a count strays from its mean with probability above 1e-13, by the Poisson tail, which is the heaviest. */
const reachOf = (variance: number): number => 7.3 * Math.sqrt(variance) + 8;

/**
 * At one moment of the race, the chance for each level that fewer than k of the other clocks have rung.
 *
 * It inverts the characteristic function of the count of rung clocks. That is a product with one factor for each
 * bid, so leaving a bid out is a division, and about a dozen frequencies matter however many bids there are.
 */
export class OpenSlot {
  /** Set by the caller: the chance that each level's clock has rung, and its complement, both to full precision. */
  readonly rung: Float64Array;
  readonly silent: Float64Array;
  /** Set by `update`. */
  readonly chance: Float64Array;

  /**
   * Clocks that have probably rung are counted as rung, and `surprise` is then minus the chance that they have not.
   * For the rest it is the chance that they have. Factors stay near 1, so rounding does not grow with the count.
   */
  private readonly surprise: Float64Array;
  private presumedRung = 0;
  private meanSurprise = 0;
  private variance = 0;
  private productRe = 0;
  private productIm = 0;
  private readonly field: Field;
  private readonly k: number;

  constructor(field: Field, k: number) {
    const { length } = field.levels;
    this.field = field;
    this.k = k;
    this.rung = new Float64Array(length);
    this.silent = new Float64Array(length);
    this.chance = new Float64Array(length);
    this.surprise = new Float64Array(length);
  }

  update(): void {
    this.measureCount();
    const room = this.k - 0.5 - this.presumedRung;
    const distance = room - this.meanSurprise;
    const reach = reachOf(this.variance);
    if (Math.abs(distance) > reach) {
      this.chance.fill(distance > 0 ? 1 : 0);
      return;
    }
    const span = Math.min(Math.abs(distance) + reach, Math.max(this.k, this.field.size - this.k));
    this.invert(room, 2 * Math.ceil(span / 2));
  }

  private measureCount(): void {
    const { rung, silent, surprise } = this;
    const { singles, crowds, shares } = this.field;
    let presumedRung = 0;
    for (let i = 0; i < singles; i++) {
      if (rung[i] > 0.5) presumedRung++;
      surprise[i] = rung[i] > 0.5 ? -silent[i] : rung[i];
    }
    for (const { start, end, size } of crowds) {
      const presumed = rung[(start + end) >> 1] > 0.5;
      if (presumed) presumedRung += size;
      for (let i = start; i < end; i++) surprise[i] = presumed ? -silent[i] : rung[i];
    }
    let mean = 0;
    let variance = 0;
    for (let i = 0; i < surprise.length; i++) {
      mean += shares[i] * surprise[i];
      variance += shares[i] * rung[i] * silent[i];
    }
    this.presumedRung = presumedRung;
    this.meanSurprise = mean;
    this.variance = Math.max(variance, 0);
  }

  /** Sums the Fourier series of a square wave that is 1 for `span` counts below `room` and 0 for as many above. */
  private invert(room: number, span: number): void {
    const angle = Math.PI / span;
    let [halfSin, halfCos] = sincos(angle / 2);
    let [shiftSin, shiftCos] = sincos(-angle * room);
    const turnSin = 2 * halfSin * halfCos;
    const turnCos = 1 - 2 * halfSin * halfSin;
    const shiftTurnSin = 2 * shiftSin * shiftCos;
    const shiftTurnCos = 1 - 2 * shiftSin * shiftSin;

    this.chance.fill(0.5);
    for (let harmonic = 1; harmonic < span; harmonic += 2) {
      const sine = 2 * halfSin * halfCos;
      const versine = 2 * halfSin * halfSin;
      this.multiplyFactors(sine, versine);
      const { productRe, productIm } = this;
      if (productRe * productRe + productIm * productIm < SILENT) return;

      const scale = -1 / (span * halfSin);
      const re = scale * (productRe * shiftCos - productIm * shiftSin);
      const im = scale * (productRe * shiftSin + productIm * shiftCos);
      this.addWithoutOwnFactor(re, im, sine, versine);

      const nextHalfSin = halfSin * turnCos + halfCos * turnSin;
      halfCos = halfCos * turnCos - halfSin * turnSin;
      halfSin = nextHalfSin;
      const nextShiftSin = shiftSin * shiftTurnCos + shiftCos * shiftTurnSin;
      shiftCos = shiftCos * shiftTurnCos - shiftSin * shiftTurnSin;
      shiftSin = nextShiftSin;
    }
  }

  /** The characteristic function of the surprises, at the frequency with this sine and 1 − cosine. */
  private multiplyFactors(sine: number, versine: number): void {
    const { surprise, rung, silent } = this;
    const { singles, shares } = this.field;
    const sineSquared = sine * sine;
    let re = 1;
    let im = 0;
    if (singles < surprise.length) {
      let logSquare = 0;
      let phase = 0;
      for (let i = singles; i < surprise.length; i++) {
        logSquare += shares[i] * log1p(-2 * rung[i] * silent[i] * versine);
        phase += shares[i] * atan2(surprise[i] * sine, 1 - Math.abs(surprise[i]) * versine);
      }
      const amplitude = exp(logSquare / 2);
      const [phaseSin, phaseCos] = sincos(phase);
      re = amplitude * phaseCos;
      im = amplitude * phaseSin;
    }
    // Two factors at a time, which halves the chain of multiplications that wait for each other.
    for (let i = 0; i < singles; i += 2) {
      const first = surprise[i];
      const second = i + 1 < singles ? surprise[i + 1] : 0;
      const firstRe = 1 - Math.abs(first) * versine;
      const secondRe = 1 - Math.abs(second) * versine;
      const factorRe = firstRe * secondRe - first * second * sineSquared;
      const factorIm = (first * secondRe + second * firstRe) * sine;
      const nextRe = re * factorRe - im * factorIm;
      im = re * factorIm + im * factorRe;
      re = nextRe;
    }
    this.productRe = re;
    this.productIm = im;
  }

  private addWithoutOwnFactor(re: number, im: number, sine: number, versine: number): void {
    const { rung, chance } = this;
    const slope = im * versine + re * sine;
    for (let i = 0; i < rung.length; i++) {
      const p = rung[i];
      chance[i] += (im - p * slope) / (1 - 2 * versine * p * (1 - p));
    }
  }
}
