import { describe, expect, test } from "vitest";
import { priceBids } from "../../../pricing/price-bids.ts";
import { auctionOf, binomial, grid } from "../../../testing/auctions.ts";
import { SHAPES, seededUniform, sum, twoLevelBids, uniformBids } from "../../../testing/bids.ts";
import { bayesian, bayesianPaper } from "../rules.ts";

/** Revenue depends on neither k nor m, so the cheapest pair serves. */
const revenueOf = (bids, h, c) => priceBids(bids, { k: 1, m: 0, h, c }).minerRevenue;

function sampleRevenue(n, auctions, revenue) {
  const uniform = seededUniform(n);
  const samples = Array.from({ length: auctions }, () => revenue(uniformBids(n, uniform)));
  const mean = sum(samples) / auctions;
  return { samples, mean, error: Math.sqrt(sum(samples.map((sample) => (sample - mean) ** 2))) / auctions };
}

describe("mean revenue", () => {
  test.each([2, 7, 100])("is exactly h·n·c/4 for %d bids from two levels", (n) => {
    const [h, c] = [0.3, 0.25 * 0.8 ** 2 + 0.75 * 0.1 ** 2];
    const terms = binomial(n, 0.25).map((chance, highs) => chance * revenueOf(twoLevelBids(n, highs, 0.8, 0.1), h, c));
    expect(sum(terms)).toBeCloseTo((h * n * c) / 4, 12);
  });

  test("is h·n·c/4 for uniform bids", () => {
    const { mean, error } = sampleRevenue(30, 5000, (bids) => revenueOf(bids, 0.2, 1 / 3));
    expect(Math.abs(mean - 0.5)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.001);
  });

  test("rises to 1/(18e) with one slot, uniform bids and Theorem 3's h", () => {
    const shortfalls = [10, 100, 1000, 100_000].map((n) => {
      const h = (2 * (n - 1) ** 2) / (3 * Math.E * n ** 3);
      return 1 - sampleRevenue(n, Math.ceil(5e5 / n), (bids) => revenueOf(bids, h, 1 / 3)).mean * 18 * Math.E;
    });
    expect(shortfalls).toEqual(shortfalls.toSorted((a, b) => b - a));
    expect(Math.abs(shortfalls.at(-1))).toBeLessThan(1e-4);
  });

  test("is 0.056 a slot under bayesian and 0.0030 under bayesian-paper, at n = 400 and k = 100", () => {
    const perSlot = (rule) =>
      sampleRevenue(400, 50, (bids) => rule.quote(auctionOf(rule, bids, 100)).minerRevenue).mean / 100;
    expect(perSlot(bayesian)).toBeCloseTo(0.056, 3);
    expect(perSlot(bayesianPaper)).toBeCloseTo(0.003, 4);
  });
});

describe("negative revenue", () => {
  test.each([
    [0.01, -1],
    [1 / 3, -1],
    [0.499, -1],
    [0.5, 0],
    [0.501, 1],
    [1, 1],
  ])("on all-ones bids at c = %d has sign %d", (c, sign) => {
    for (const n of [2, 33, 1025]) expect(Math.sign(revenueOf(new Float64Array(n).fill(1), 0.1, c))).toBe(sign);
  });

  test("never happens from c = ½ on", () => {
    const uniform = seededUniform(1);
    for (const shape of Object.values(SHAPES)) {
      for (let n = 2; n < 60; n++) expect(revenueOf(shape(n, 1, uniform), 1, 0.5)).toBeGreaterThan(-1e-13);
    }
  });

  // At λ = c²n, this bounds the chance of a loss.
  const expectTailBound = (outcomes, n, c) => {
    for (const lambda of [1, 2, 4, 8, c * c * n]) {
      const threshold = ((n * c) / 4) * (1 - lambda / (c * c * n));
      const chance = sum(outcomes.map(({ chance, revenue }) => (revenue <= threshold ? chance : 0)));
      expect(chance, `n = ${n}, c = ${c}, λ = ${lambda}`).toBeLessThanOrEqual(2 * Math.exp(-lambda));
    }
  };

  test("obeys the tail bound exactly for bids of 0 or 1, which vary the most", () => {
    for (const n of [5, 30, 300]) {
      for (const c of grid(10).slice(1, -1)) {
        const revenue = (ones) => revenueOf(twoLevelBids(n, ones, 1, 0), 1, c);
        expectTailBound(
          binomial(n, c).map((chance, ones) => ({ chance, revenue: revenue(ones) })),
          n,
          c,
        );
      }
    }
  });

  test.each([10, 50])("obeys the tail bound for %d uniform bids", (n) => {
    const { samples } = sampleRevenue(n, 10_000, (bids) => revenueOf(bids, 1, 1 / 3));
    expectTailBound(
      samples.map((revenue) => ({ chance: 1 / samples.length, revenue })),
      n,
      1 / 3,
    );
  });
});
