import { priceBids } from "@softbid/mechanism";
import { SHAPES, seededUniform, sum } from "@softbid/mechanism/testing";
import { describe, expect, test } from "vitest";
import { expandPattern, sizesOf } from "../safety/patterns.ts";
import { largestSafeL, searchUnsafeBids } from "../safety/search.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { recommendCap } from "./cap.ts";
import { tune } from "./tune.ts";

const K = 10;

/** The conditions, read straight off the prices. */
function broken(bids, { m, c, L }, sizes = bids.map(() => 1)) {
  const { allocation, price, minerRevenue } = priceBids(bids, { k: K, m, c, sizes, h: (L * c * K) / sum(sizes) });
  const payments = sum(price.map((amount, i) => amount * allocation[i] * sizes[i]));
  return [
    price.some((amount, i) => amount > bids[i] + 1e-12) && "price-above-bid",
    minerRevenue > payments + 1e-12 && "revenue-above-payments",
    payments < -1e-12 && "negative-payments",
  ].filter(Boolean);
}

describe.each([0, 0.9])("with a least welfare of %d", (minWelfare) => {
  const tuning = tune(uniformExperiment(60, K, { auctions: 60 }), { minWelfare });

  test("recommends the setting that earns most among those allowed", () => {
    const allowed = tuning.trade.filter(({ welfareShare }) => welfareShare >= minWelfare);
    const [best] = allowed.toSorted((a, b) => b.minerRevenue - a.minerRevenue);
    expect(tuning).toMatchObject({ maxBid: 1, c: 0.3333, m: best.m, L: best.L });
    expect(best.minerRevenue / ((best.L * K) / 36)).toBeCloseTo(1, 1);
  });

  test("each vector that it reports breaks its condition just above its L, and not below", () => {
    for (const { condition, largestL, bids } of tuning.safety) {
      expect(broken(expandPattern(bids), { ...tuning, L: 1.01 * largestL })).toContain(condition);
      expect(broken(expandPattern(bids), { ...tuning, L: 0.99 * largestL })).not.toContain(condition);
    }
  });

  test("its L is safe on vectors that the search never tried", () => {
    const uniform = seededUniform(1);
    for (const shape of Object.values(SHAPES)) {
      for (const n of [30, 31, 45, 200, 3000]) {
        for (let repeat = 0; repeat < 5; repeat++) expect(broken(shape(n, K, uniform), tuning)).toEqual([]);
      }
    }
  });
});

test("with sizes, the search finds bids that break a smaller L", () => {
  const setting = { m: 4, c: 0.5 };
  const findings = searchUnsafeBids(K, setting.m, setting.c, K);
  expect(largestSafeL(findings)).toBeLessThan(0.95 * largestSafeL(searchUnsafeBids(K, setting.m, setting.c)));
  for (const { condition, largestL, bids } of findings) {
    const at = (L) => broken(expandPattern(bids), { ...setting, L }, sizesOf(bids));
    expect(at(1.01 * largestL)).toContain(condition);
    expect(at(0.99 * largestL)).not.toContain(condition);
  }
});

test("moves the cap only to bring c into range", () => {
  expect(recommendCap((rank) => rank, 0.9)).toBe(0.9);
  // Equal values of 7 have c = (7/cap)², which is aimed a tenth inside [0.01, 0.5].
  expect(recommendCap(() => 7, 7)).toBeCloseTo(7 / Math.sqrt(0.45), 1);
  expect(recommendCap(() => 7, 1000)).toBeCloseTo(7 * Math.sqrt(90), 1);
  expect(recommendCap(() => 0, 1)).toBe(1);
});
