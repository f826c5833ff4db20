import { exp, expm1 } from "../../portable-math.ts";
import type { Clocks } from "./levels.ts";

/** exp(−38) is lost beside 1. */
export const LONG_RUNG = 38;

const BRIEF = 1 / 64;

/** 1 − exp(−x) for a small x. Most clocks of a large pack need only this, which is several times quicker. */
const ringsBriefly = (x: number): number =>
  x * (1 - x * (1 / 2 - x * (1 / 6 - x * (1 / 24 - x * (1 / 120 - x * (1 / 720 - x * (1 / 5040)))))));

/** The state of some clocks at one time. */
export class Moment {
  readonly clocks: Clocks;
  /** Each clock's chance of having rung, and of not. */
  readonly rung: Float64Array;
  readonly silent: Float64Array;
  /** The chance that it has rung while a zero bid's, with the same luck, has not, over its extra rate. */
  readonly lead: Float64Array;
  time = 0;

  constructor(clocks: Clocks) {
    const { length } = clocks.extraRates;
    this.clocks = clocks;
    this.rung = new Float64Array(length);
    this.silent = new Float64Array(length);
    this.lead = new Float64Array(length);
  }

  moveTo(time: number): this {
    const { rung, silent, lead } = this;
    const { extraRates } = this.clocks;
    const zeroSilent = exp(-time);
    const zeroRung = -expm1(-time);
    for (let i = 0; i < extraRates.length; i++) {
      const extra = extraRates[i] * time;
      let ahead = zeroSilent;
      if (extra < 0.5) {
        ahead *= extra < BRIEF ? ringsBriefly(extra) : -expm1(-extra);
        silent[i] = zeroSilent - ahead;
      } else {
        silent[i] = extra < LONG_RUNG ? zeroSilent * exp(-extra) : 0;
        ahead -= silent[i];
      }
      rung[i] = zeroRung + ahead;
      lead[i] = extra > 1e-100 ? ahead / extraRates[i] : zeroSilent * time;
    }
    this.time = time;
    return this;
  }
}
