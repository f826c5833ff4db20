import type { Terms } from "../../fee-rule.ts";
import { checkBlockSize, checkMeanSquare, checkScale, checkSharpness, shown } from "../../pricing/checks.ts";
import { type Calibration, FEWEST_BIDS, floorOf, LOWEST_C } from "./calibration.ts";

export const OPTIONS = ["m", "c", "lambda", "L", "trackC"];
const MAX_LAMBDA = 1e9;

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

/** Whether n bids that ask for this many slots are enough to pay the miner. */
export const reachesFloor = ({ lambda }: Terms, k: number, n: number, slots: number): boolean =>
  n >= FEWEST_BIDS && slots >= floorOf(k, lambda);

/** h, before the safety net. */
export function revenueScale(terms: Terms, k: number, n: number, slots: number): number {
  return reachesFloor(terms, k, n, slots) ? (terms.L * terms.c * k) / slots : 0;
}

/** The same terms at another c, which L follows. */
export function termsAt(calibration: Calibration, terms: Terms, k: number, c: number): Terms {
  const { m, lambda } = terms;
  return { ...terms, c, L: terms.fixedL ? terms.L : calibration.revenueLevel({ k, lambda, m, c }) };
}

/** Revenue is lowest when every bid is 1, where no sizes take it below L·k·(2c − 1)/4, and that is lowest at the lowest c. */
export function lowestScaledRevenue(calibration: Calibration, terms: Terms, k: number): number {
  const { L, c } = terms.trackC ? termsAt(calibration, terms, k, Math.min(terms.c, LOWEST_C)) : terms;
  const roundingMargin = 1e-9 * L * k;
  return Math.min(0, (L * k * (2 * c - 1)) / 4 - roundingMargin);
}
