import { addPowers, evaluate, POINT_COUNT, POINTS, polynomialThrough, sharesOf } from "./chebyshev.ts";
import type { Crowd, Field } from "./field.ts";
import type { SoftPrices } from "./race.ts";

/** Across a panel, m·bid grows by at most 1/4. Ten points then interpolate everything in the race to about 1e-14. */
const PANELS_PER_SHARPNESS = 4;

/**
 * The fewest bids for which a panel's points stand in. Fewer are quicker one by one. This many also damp the high
 * frequencies whenever their chance of having rung is near ½, which is where interpolation would fail.
 */
export const SMALLEST_CROWD = 160;

/** Cuts [0, 1] into equal panels, and condenses the bids in each crowded one onto its Chebyshev points. */
export class Panels {
  readonly field: Field;
  private readonly bids: Float64Array;
  private readonly count: number;
  /** For each panel, the first of its levels in the field, or −1 if its bids stay single. */
  private readonly firstLevel: Int32Array;

  constructor(bids: Float64Array, m: number) {
    this.bids = bids;
    this.count = Math.ceil(m * PANELS_PER_SHARPNESS);
    this.firstLevel = new Int32Array(this.count).fill(-1);
    this.field = this.condense(sumPowersByPanel(bids, this.count));
  }

  /** Turns the prices of the field's levels into those of the bids. */
  spread(ofLevels: SoftPrices): SoftPrices {
    const { bids, count, firstLevel } = this;
    const { levels } = this.field;
    const allocations = new Float64Array(count * POINT_COUNT);
    // Interpolating price ÷ bid keeps a zero bid's price at exactly 0.
    const priceRatios = new Float64Array(count * POINT_COUNT);
    firstLevel.forEach((first, panel) => {
      if (first < 0) return;
      const ratios = POINTS.map((_, i) => ofLevels.price[first + i] / levels[first + i]);
      priceRatios.set(polynomialThrough(ratios), panel * POINT_COUNT);
      allocations.set(polynomialThrough(ofLevels.allocation.subarray(first)), panel * POINT_COUNT);
    });
    const ofBids = { allocation: new Float64Array(bids.length), price: new Float64Array(bids.length) };
    interpolate(bids, firstLevel, allocations, priceRatios, ofLevels, ofBids);
    return ofBids;
  }

  private condense(powerSums: Float64Array): Field {
    const { bids, count, firstLevel } = this;
    const sizes = Array.from(firstLevel, (_, panel) => powerSums[panel * POINT_COUNT]);
    const singles = sizes.reduce((sum, size) => (size < SMALLEST_CROWD ? sum + size : sum), 0);
    const length = singles + POINT_COUNT * sizes.filter((size) => size >= SMALLEST_CROWD).length;
    const levels = new Float64Array(length);
    const shares = new Float64Array(length).fill(1);
    const crowds: Crowd[] = [];
    sizes.forEach((size, panel) => {
      if (size < SMALLEST_CROWD) return;
      const start = singles + crowds.length * POINT_COUNT;
      crowds.push({ start, end: start + POINT_COUNT, size });
      firstLevel[panel] = start;
      shares.set(sharesOf(powerSums.subarray(panel * POINT_COUNT)), start);
      for (let i = 0; i < POINT_COUNT; i++) levels[start + i] = (panel + (POINTS[i] + 1) / 2) / count;
    });
    for (let i = 0, found = 0; found < singles; i++) {
      if (firstLevel[panelOf(bids[i], count)] < 0) levels[found++] = bids[i];
    }
    return { size: bids.length, levels, shares, singles, crowds };
  }
}

const panelOf = (bid: number, count: number): number => Math.min((bid * count) | 0, count - 1);

/** Where a bid lies within its panel, from −1 to 1. */
const positionOf = (bid: number, count: number, panel: number): number => 2 * (bid * count - panel) - 1;

function sumPowersByPanel(bids: Float64Array, count: number): Float64Array {
  const sums = new Float64Array(count * POINT_COUNT);
  for (let i = 0; i < bids.length; i++) {
    const panel = panelOf(bids[i], count);
    addPowers(sums, panel * POINT_COUNT, positionOf(bids[i], count, panel));
  }
  return sums;
}

function interpolate(
  bids: Float64Array,
  firstLevel: Int32Array,
  allocations: Float64Array,
  priceRatios: Float64Array,
  ofSingles: SoftPrices,
  { allocation, price }: SoftPrices,
): void {
  const count = firstLevel.length;
  for (let i = 0, single = 0; i < bids.length; i++) {
    const bid = bids[i];
    const panel = panelOf(bid, count);
    if (firstLevel[panel] < 0) {
      allocation[i] = ofSingles.allocation[single];
      price[i] = ofSingles.price[single++];
    } else {
      const position = positionOf(bid, count, panel);
      allocation[i] = Math.min(1, evaluate(allocations, panel * POINT_COUNT, position));
      price[i] = Math.max(0, bid * evaluate(priceRatios, panel * POINT_COUNT, position));
    }
  }
}
