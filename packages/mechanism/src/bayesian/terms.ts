import type { Terms } from "../fee-rule.ts";
import { checkBlockSize, checkMeanSquare, checkScale, checkSharpness, shown } from "../pricing/checks.ts";
import { sumPowers } from "../pricing/variation.ts";
import { type Calibration, floorOf, LOWEST_C, trackableC } from "./calibration.ts";

const OPTIONS = ["m", "c", "lambda", "L", "trackC"];
const MAX_LAMBDA = 1e9;
const TRACKING_RATE = 1 / 8;

/** The terms are `m`, `L`, `c` and `lambda`, and two switches: `trackC`, and `fixedL` when the options gave L. */
export function chooseTerms(calibration: Calibration, k: number, options: Terms): Terms {
  const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (unknown !== undefined) throw new RangeError(`unknown option ${shown(unknown)}. Use ${OPTIONS.join(", ")}`);

  const { lambda = calibration.lambda, c = 1 / 3, trackC = 1 } = options;
  checkBlockSize(k);
  checkMeanSquare(c);
  if (typeof lambda !== "number" || !(lambda > calibration.lambdaBound && lambda <= MAX_LAMBDA)) {
    throw new RangeError(
      `lambda must be above ${calibration.lambdaBound} and at most ${MAX_LAMBDA}, not ${shown(lambda)}`,
    );
  }
  if (trackC !== 0 && trackC !== 1) throw new RangeError(`trackC must be 0 or 1, not ${shown(trackC)}`);
  const { m = calibration.sharpness(lambda) } = options;
  checkSharpness(m);
  const { L = calibration.revenueLevel({ k, lambda, m, c }) } = options;
  checkScale("L", L);
  return { m, L, c, lambda, trackC, fixedL: options.L === undefined ? 0 : 1 };
}

/** h, before the safety net. */
export function revenueScale({ L, c, lambda }: Terms, k: number, n: number): number {
  return n < floorOf(k, lambda) ? 0 : (L * c * k) / n;
}

function termsAt(calibration: Calibration, terms: Terms, k: number, c: number): Terms {
  const { m, lambda } = terms;
  return { ...terms, c, L: terms.fixedL ? terms.L : calibration.revenueLevel({ k, lambda, m, c }) };
}

/** Moves c towards the mean square of these bids, in [0, 1], and L with it. */
export function followDemand(calibration: Calibration, terms: Terms, k: number, bids: Float64Array): Terms {
  if (!terms.trackC || bids.length < floorOf(k, terms.lambda)) return terms;
  const moved = terms.c + TRACKING_RATE * (sumPowers(bids).squares / bids.length - terms.c);
  return termsAt(calibration, terms, k, trackableC(moved));
}

/** Revenue is lowest when every bid is 1, where it is L·k·(2c − 1)/4, and that is lowest at the lowest c. */
export function lowestScaledRevenue(calibration: Calibration, terms: Terms, k: number): number {
  const { L, c } = terms.trackC ? termsAt(calibration, terms, k, Math.min(terms.c, LOWEST_C)) : terms;
  const roundingMargin = 1e-9 * L * k;
  return Math.min(0, (L * k * (2 * c - 1)) / 4 - roundingMargin);
}
