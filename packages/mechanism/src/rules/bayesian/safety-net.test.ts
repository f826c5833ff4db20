import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { priceBids } from "../../pricing/price-bids.ts";
import { auctionOf, safetyMargins } from "../../testing/auctions.ts";
import { SHAPES, seededUniform, twoLevelBids } from "../../testing/bids.ts";
import { bayesian, bayesianPaper } from "./rules.ts";
import { brokenConditions, priceSafely } from "./safety-net.ts";

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const demand = fc.record({
  shape: fc.constantFrom(...Object.keys(SHAPES)),
  seed: fc.nat(),
  k: fc.integer({ min: 1, max: 60 }),
  extra: fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 300 })),
  c: between(0.01, 0.5),
});
const lowestMargin = (bids, priced) => Math.min(...Object.values(safetyMargins(bids, priced)));

describe.each([
  [bayesian, 2],
  [bayesianPaper, 4],
])("$0.name", (rule, lambda) => {
  test("meets the three conditions without the net", () => {
    const property = fc.property(demand, ({ shape, seed, k, extra, c }) => {
      const bids = SHAPES[shape](Math.max(30, lambda * k) + extra, k, seededUniform(seed));
      const auction = auctionOf(rule, bids, k, { c });
      const { m, L } = auction.terms;
      const h = (L * c * k) / bids.length;
      expect(h).toBeGreaterThan(0);
      expect(lowestMargin(bids, priceBids(bids, { k, m, h, c }))).toBeGreaterThanOrEqual(0);
      expect(rule.quote(auction)).toMatchObject({ h, capped: false });
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([1, 15, 50, 1000])("the default is safe on a grid of two-level bids at k = %d", (k) => {
  const n = Math.max(30, 2 * k);
  for (const c of [0.01, 0.1, 1 / 3, 0.5]) {
    for (const count of [1, 2, Math.round(c * n), k, n - 1, n]) {
      for (const high of [0.01, 0.2, 0.6, 1]) {
        for (const low of [0, 0.01, 0.2, 0.6, 1]) {
          const auction = auctionOf(bayesian, twoLevelBids(n, count, high, low), k, { c });
          expect(bayesian.quote(auction).capped, `c = ${c}, ${count} of ${high}, the rest ${low}`).toBe(false);
        }
      }
    }
  }
});

test("the net lowers h to the largest value that is safe", () => {
  const property = fc.property(demand, between(0.1, 20), ({ shape, seed, k, extra, c }, m) => {
    const bids = SHAPES[shape](k + 1 + extra, k, seededUniform(seed));
    const priced = priceSafely(bids, { k, m, h: 1e6, c });
    expect(lowestMargin(bids, priced)).toBeGreaterThan(-1e-12);
    if (priced.h === 1e6) return;
    expect(lowestMargin(bids, priceBids(bids, { k, m, h: priced.h * 1.001, c }))).toBeLessThan(0);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("a capped auction says so, and no price rounds past its bid", () => {
  const uniform = seededUniform(3);
  for (let trial = 0; trial < 50; trial++) {
    const bids = SHAPES["heavy tail"](40, 10, uniform).map((bid) => Math.round(bid * 1e9));
    const quote = bayesian.quote(auctionOf(bayesian, bids, 10, { L: 1000 }, 1e9));
    expect(quote.capped).toBe(true);
    expect(quote.h).toBeLessThan(1000 / 3 / 4);
    expect(bids.every((bid, i) => quote.price[i] <= bid)).toBe(true);
  }
});

test("brokenConditions names exactly the conditions that the prices break", () => {
  const seen = new Set();
  const property = fc.property(demand, between(0, 3), ({ shape, seed, k, extra, c }, h) => {
    const bids = SHAPES[shape](k + extra, k, seededUniform(seed));
    const parameters = { k, m: 4, h, c };
    const margins = safetyMargins(bids, priceBids(bids, parameters));
    const broken = brokenConditions(bids, parameters);
    expect(broken).toEqual(Object.keys(margins).filter((condition) => margins[condition] < 0));
    for (const condition of broken) seen.add(condition);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(seen.size).toBe(3);
});
