import { addPowers, evaluate, POINT_COUNT, POINTS, polynomialThrough, sharesOf } from "./chebyshev.ts";
import type { Crowd, Field } from "./field.ts";
import type { SoftPrices } from "./race.ts";

/** Across a panel, m·bid grows by at most 1/4. Ten points then interpolate everything in the race to about 1e-14. */
const PANELS_PER_SHARPNESS = 4;

/**
 * The fewest bids for which a panel's points stand in. Fewer are about as quick one by one. This many also damp the
 * high frequencies whenever their chance of having rung is near ½, which is where interpolation would fail.
 */
export const SMALLEST_CROWD = 160;

export interface Panels {
  readonly field: Field;
  /** For each panel, its crowd, unless its bids stay single. */
  readonly crowds: readonly (Crowd | undefined)[];
}

/** Polynomials in the position within a panel. Price ÷ bid stands for the price, so that a zero bid pays exactly 0. */
interface Curves {
  readonly allocation: readonly number[];
  readonly priceRatio: readonly number[];
}

const panelOf = (bid: number, count: number): number => Math.min((bid * count) | 0, count - 1);

/** Where a bid lies within its panel, from −1 to 1. */
const positionOf = (bid: number, count: number, panel: number): number => 2 * (bid * count - panel) - 1;

/** Cuts [0, 1] into equal panels, and condenses the bids in each crowded one onto its Chebyshev points. */
export function condense(bids: Float64Array, m: number): Panels {
  const count = Math.ceil(m * PANELS_PER_SHARPNESS);
  const powerSums = Array.from({ length: count }, () => new Float64Array(POINT_COUNT));
  sumPowersByPanel(bids, powerSums);

  const sparse = powerSums.filter(([size]) => size < SMALLEST_CROWD);
  const singles = sparse.reduce((total, [size]) => total + size, 0);
  const levels = new Float64Array(singles + (count - sparse.length) * POINT_COUNT);
  const shares = new Float64Array(levels.length).fill(1);
  let end = singles;
  const crowds = powerSums.map((sums, panel) => {
    const [size] = sums;
    if (size < SMALLEST_CROWD) return undefined;
    const start = end;
    for (const point of POINTS) levels[end++] = (panel + (point + 1) / 2) / count;
    shares.set(sharesOf(sums), start);
    return { start, end, size };
  });
  for (let i = 0, found = 0; found < singles; i++) {
    if (!crowds[panelOf(bids[i], count)]) levels[found++] = bids[i];
  }
  const field = { size: bids.length, levels, shares, singles, crowds: crowds.filter((crowd) => crowd !== undefined) };
  return { field, crowds };
}

function sumPowersByPanel(bids: Float64Array, powerSums: readonly Float64Array[]): void {
  const count = powerSums.length;
  for (let i = 0; i < bids.length; i++) {
    const panel = panelOf(bids[i], count);
    addPowers(powerSums[panel], positionOf(bids[i], count, panel));
  }
}

/** Turns the prices of the field's levels into those of the bids. */
export function spread(bids: Float64Array, { field, crowds }: Panels, ofLevels: SoftPrices): SoftPrices {
  const curvesOf = ({ start, end }: Crowd): Curves => ({
    allocation: polynomialThrough(ofLevels.allocation.subarray(start, end)),
    priceRatio: polynomialThrough(POINTS.map((_, i) => ofLevels.price[start + i] / field.levels[start + i])),
  });
  const curves = crowds.map((crowd) => crowd && curvesOf(crowd));
  const ofBids = { allocation: new Float64Array(bids.length), price: new Float64Array(bids.length) };
  interpolate(bids, curves, ofLevels, ofBids);
  return ofBids;
}

function interpolate(
  bids: Float64Array,
  curvesByPanel: readonly (Curves | undefined)[],
  ofSingles: SoftPrices,
  { allocation, price }: SoftPrices,
): void {
  const count = curvesByPanel.length;
  for (let i = 0, single = 0; i < bids.length; i++) {
    const bid = bids[i];
    const panel = panelOf(bid, count);
    const curves = curvesByPanel[panel];
    if (curves === undefined) {
      allocation[i] = ofSingles.allocation[single];
      price[i] = ofSingles.price[single++];
    } else {
      const position = positionOf(bid, count, panel);
      allocation[i] = Math.min(1, evaluate(curves.allocation, position));
      price[i] = Math.max(0, bid * evaluate(curves.priceRatio, position));
    }
  }
}
