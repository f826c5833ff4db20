import { exp, ln } from "../../portable-math.ts";
import { Fourier } from "./fourier.ts";
import type { Moment } from "./moment.ts";
import { LARGEST_RATIO, Quotients, Series } from "./series.ts";
import { Spectrum } from "./spectrum.ts";
import { tailsOf, windowFor } from "./tails.ts";

/** share · ln(a + b·z^size), which no series reaches. */
interface Factor {
  readonly share: number;
  readonly a: number;
  readonly b: number;
  readonly size: number;
}

/** What the clocks of one size left out of the transform, and what dividing them out again needs. */
interface Expansion {
  /** exp(−damping·size). */
  readonly fade: number;
  /** The clocks before the first have probably not rung, and those from the second on probably have. */
  readonly evenStart: number;
  readonly evenEnd: number;
  readonly silentTerms: number;
  readonly rungTerms: number;
  readonly constant: number;
  readonly rungShare: number;
}

/**
 * At one moment of the race, the expected share of each level's size that the other rung clocks leave room for.
 *
 * With φ(z) = Π(silent + rung·z^size), the room E[max(0, k − S)] is the constant coefficient of φ(z)·z^(1−k)/(1 − z)².
 * A clock's share of it comes from dividing by its own factor, and multiplying by (1 − z^size)/size. A factor's
 * logarithm and its reciprocal are short power series unless its odds are nearly even, so all clocks share one
 * transform each way, whatever their sizes.
 */
export class OpenRoom {
  private readonly k: number;
  private readonly transforms = new Map<number, readonly [Fourier, Spectrum]>();
  private readonly series = new Series();
  private readonly quotients = new Quotients();

  constructor(k: number) {
    this.k = k;
  }

  measure(moment: Moment, room: Float64Array): void {
    const { period, damping } = windowFor(tailsOf(moment), this.k);
    const [fourier, spectrum] = this.transformOf(period);
    const { clocks, rung, silent } = moment;
    fourier.values.fill(0);
    const expansions = clocks.runs.map(({ size, start, end }) =>
      this.expand(moment, fourier, size, start, end, damping),
    );
    fourier.evaluate();
    this.multiplyOut(moment, spectrum, expansions, damping);

    // Blocks larger by a whole number of periods always have room, and the transform adds them with alternate signs.
    const aliased = 1 / (1 + exp(damping * period));
    for (const [run, { size }] of clocks.runs.entries()) {
      const { fade, evenStart, evenEnd } = expansions[run];
      for (let i = evenStart; i < evenEnd; i++) room[i] = spectrum.constantOver(silent[i], rung[i] * fade, size, fade);
    }
    fourier.interpolate();
    for (const [run, { size, start, end }] of clocks.runs.entries()) {
      this.divideOut(moment, fourier, size, start, end, expansions[run], room);
      for (let i = start; i < end; i++) room[i] = (2 * room[i]) / (period * size) + aliased;
    }
  }

  private transformOf(period: number): readonly [Fourier, Spectrum] {
    const known = this.transforms.get(period);
    if (known) return known;
    const fourier = new Fourier(period);
    const made = [fourier, new Spectrum(fourier)] as const;
    this.transforms.set(period, made);
    return made;
  }

  /** Adds the logarithms of one size's factors to the transform. */
  private expand(
    moment: Moment,
    fourier: Fourier,
    size: number,
    start: number,
    end: number,
    damping: number,
  ): Expansion {
    const { rung, silent, clocks, time } = moment;
    const { shares, extraRates } = clocks;
    const { series } = this;
    const fade = exp(-damping * size);
    let constant = 0;
    let i = start;
    for (; i < end && rung[i] * fade < LARGEST_RATIO * silent[i]; i++) {
      series.addLogarithm(shares[i], (rung[i] * fade) / silent[i]);
      constant -= shares[i] * (1 + extraRates[i]) * time;
    }
    const silentTerms = series.flush(fourier, size);
    const evenStart = i;
    while (i < end && silent[i] > LARGEST_RATIO * rung[i] * fade) i++;
    const evenEnd = i;
    let rungShare = 0;
    for (; i < end; i++) {
      rungShare += shares[i];
      if (silent[i] === 0) continue;
      series.addLogarithm(shares[i], silent[i] / (rung[i] * fade));
      constant += shares[i] * ln(rung[i]);
    }
    return { fade, evenStart, evenEnd, silentTerms, rungTerms: series.flush(fourier, -size), constant, rungShare };
  }

  /** Turns the transformed logarithms into φ(z)·z^(1−k)/(1 − z)². */
  private multiplyOut(moment: Moment, spectrum: Spectrum, expansions: readonly Expansion[], damping: number): void {
    const { clocks, rung, silent } = moment;
    const factors: Factor[] = [];
    let shift = 1 - this.k;
    let constant = 0;
    for (const [run, { size }] of clocks.runs.entries()) {
      const { fade, evenStart, evenEnd, rungShare } = expansions[run];
      const whole = Math.round(rungShare);
      shift += whole * size;
      constant += expansions[run].constant - (rungShare - whole) * size * damping;
      // Only a crowd with levels on both sides of even odds leaves a fraction.
      if (Math.abs(rungShare - whole) > 1e-9) factors.push({ share: rungShare - whole, a: 0, b: 1, size });
      for (let i = evenStart; i < evenEnd; i++) {
        factors.push({ share: clocks.shares[i], a: silent[i], b: rung[i] * fade, size });
      }
    }
    spectrum.select(constant - damping * shift);
    const ofCrowds = factors.filter(({ share }) => share !== 1);
    for (const [i, { share, a, b, size }] of ofCrowds.entries()) {
      spectrum.addLogarithm(share, a, b, size);
      // A share can be negative, so only a whole crowd is sure to damp.
      if (ofCrowds[i + 1]?.size !== size) spectrum.prune();
    }
    spectrum.exponentiate(shift, exp(-damping));
    for (const { share, a, b, size } of factors) if (share === 1) spectrum.multiply(a, b, size);
  }

  private divideOut(
    { rung, silent }: Moment,
    fourier: Fourier,
    size: number,
    start: number,
    end: number,
    { fade, evenStart, evenEnd, silentTerms, rungTerms }: Expansion,
    room: Float64Array,
  ): void {
    const { quotients } = this;
    quotients.load(fourier, size, silentTerms, 1, -fade);
    for (let i = start; i < evenStart; i++) room[i] = quotients.constantFor((rung[i] * fade) / silent[i]) / silent[i];
    quotients.load(fourier, -size, rungTerms, -fade, 1);
    for (let i = evenEnd; i < end; i++)
      room[i] = quotients.constantFor(silent[i] / (rung[i] * fade)) / (rung[i] * fade);
  }
}
