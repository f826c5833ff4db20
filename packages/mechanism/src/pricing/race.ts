import { exp, expm1, log1p } from "../portable-math.ts";
import type { Field } from "./field.ts";
import { OpenSlot } from "./open-slot.ts";

/** The soft second-price auction, which is the rule at h = 0. */
export interface SoftPrices {
  readonly allocation: Float64Array;
  readonly price: Float64Array;
}

/** A smaller chance is rounding noise, which would swamp a bid whose whole allocation is near exp(−20). */
const NOISE = 1e-12;
const EARLY_TOLERANCE = 1e-11;
/** The series for the earliest moments alternates, so it starts only where rate × time is below this. */
const SERIES_LIMIT = 3;
/** exp(−50) is lost in every sum here. */
const LONG_RUNG = 50;

/**
 * Gives each bid an exponential clock of rate exp(m·bid), and lets the first k to ring win. Allocation and surplus
 * are integrals over the logarithm of time, on which the trapezoid rule converges exponentially. Needs 0 < k < n.
 */
export function runRace(field: Field, k: number, m: number): SoftPrices {
  return new Race(field, k, m).run();
}

/**
 * The k-th ring is most sharply timed when all bids are equal, so a step that resolves that case resolves them all.
 * The first term covers a bell-shaped time, and the second the skew that few winners or few losers give it.
 */
function stepFor(n: number, k: number): number {
  const rung = (k + 1) / (n + 2);
  const steepness = -log1p(-rung) / rung;
  const variance = (k + 1) * (1 - rung);
  return (2 * Math.PI) / (steepness * Math.sqrt(52 * variance + 420));
}

class Race {
  private readonly field: Field;
  private readonly k: number;
  private readonly m: number;
  private readonly step: number;
  /** Each rate minus 1, which keeps its precision when m·bid is tiny. */
  private readonly extraRates: Float64Array;
  private readonly openSlot: OpenSlot;
  /** The chance that a level's clock has rung while a zero bid's, with the same luck, has not. */
  private readonly lead: Float64Array;
  private readonly allocation: Float64Array;
  private readonly surplusTimesM: Float64Array;
  private lowestChance = 0;
  private highestChance = 0;

  constructor(field: Field, k: number, m: number) {
    const { length } = field.levels;
    this.field = field;
    this.k = k;
    this.m = m;
    this.step = stepFor(field.size, k);
    this.extraRates = new Float64Array(length);
    for (let i = 0; i < length; i++) this.extraRates[i] = expm1(m * field.levels[i]);
    this.openSlot = new OpenSlot(field, k);
    this.lead = new Float64Array(length);
    this.allocation = new Float64Array(length);
    this.surplusTimesM = new Float64Array(length);
  }

  run(): SoftPrices {
    const { field, extraRates, step } = this;
    let totalRate = 0;
    let topRate = 1;
    for (let i = 0; i < extraRates.length; i++) {
      totalRate += field.shares[i] * (1 + extraRates[i]);
      topRate = Math.max(topRate, 1 + extraRates[i]);
    }
    // When k clocks of the mean rate would have rung. Unequal clocks take longer.
    const start = (-log1p(-this.k / field.size) * field.size) / totalRate;

    let index = 0;
    do this.addMoment(start * exp(step * index++));
    while (this.highestChance > NOISE);

    for (index = -1; ; index--) {
      const time = start * exp(step * index);
      this.addMoment(time);
      const shareLeft = Math.min(1, Math.max(time * topRate, time / start));
      if (time * topRate < SERIES_LIMIT && (1 - this.lowestChance) * shareLeft < EARLY_TOLERANCE) {
        this.addMomentsBefore(time, topRate);
        return this.prices();
      }
    }
  }

  private addMoment(time: number): void {
    const { extraRates, lead, allocation, surplusTimesM, step } = this;
    const { rung, silent, chance } = this.openSlot;
    const zeroSilent = exp(-time);
    const zeroRung = -expm1(-time);
    for (let i = 0; i < lead.length; i++) {
      const extra = extraRates[i] * time;
      if (extra < 0.5) {
        lead[i] = -zeroSilent * expm1(-extra);
        silent[i] = zeroSilent - lead[i];
      } else {
        silent[i] = extra < LONG_RUNG ? zeroSilent * exp(-extra) : 0;
        lead[i] = zeroSilent - silent[i];
      }
      rung[i] = zeroRung + lead[i];
    }
    this.openSlot.update();

    let lowest = 1;
    let highest = 0;
    for (let i = 0; i < lead.length; i++) {
      const open = chance[i];
      if (open < lowest) lowest = open;
      if (open > highest) highest = open;
      if (Math.abs(open) <= NOISE) continue;
      allocation[i] += step * open * (1 + extraRates[i]) * time * silent[i];
      surplusTimesM[i] += step * open * lead[i];
    }
    this.lowestChance = lowest;
    this.highestChance = highest;
  }

  /** Before `time` a slot is surely open, so all earlier moments sum to a power series in rate × time. */
  private addMomentsBefore(time: number, topRate: number): void {
    const { extraRates, allocation, surplusTimesM, step } = this;
    const coefficients: number[] = [];
    for (let order = 1, term = 1, bound = 1; bound > 1e-16; order++) {
      coefficients.push((term * step) / expm1(order * step));
      term /= -(order + 1);
      bound *= (time * topRate) / order;
    }
    for (let i = 0; i < extraRates.length; i++) {
      const extra = extraRates[i] * time;
      let power = 1;
      let powerOverZeroBid = 0;
      for (let order = 1; order <= coefficients.length; order++) {
        powerOverZeroBid = powerOverZeroBid * time + power * extra;
        power *= time + extra;
        allocation[i] += coefficients[order - 1] * order * power;
        surplusTimesM[i] += coefficients[order - 1] * powerOverZeroBid;
      }
    }
  }

  private prices(): SoftPrices {
    const { allocation, surplusTimesM, m } = this;
    const { levels } = this.field;
    const price = new Float64Array(levels.length);
    for (let i = 0; i < levels.length; i++) {
      price[i] = Math.max(0, levels[i] - surplusTimesM[i] / (m * allocation[i]));
      allocation[i] = Math.min(1, allocation[i]);
    }
    return { allocation, price };
  }
}
