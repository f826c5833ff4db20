import { sum } from "@softbid/mechanism/testing";
import { expect, test } from "vitest";
import { loadLpPostedPrice } from "./lp-posted-price.ts";

const rule = await loadLpPostedPrice();

/** The quote when `takers` of n bids reach the price of 5. */
function quote(n, k, takers, options) {
  const market = { k, maxBid: 10, tick: 1 };
  const bids = new Float64Array(n).fill(7, 0, takers);
  return rule.quote({ ...market, terms: rule.initialTerms(market, options), bids, tips: new Float64Array(n) });
}

function pascalRow(n) {
  let row = [1];
  while (row.length <= n) row = [...row, 0].map((entry, i) => (entry + (row[i - 1] ?? 0)) / 2);
  return row;
}

test.each([
  [10, 8, 8, 2],
  [24, 20, 20, 4],
  [200, 50, 198, 2],
])("with %i bids and %i slots, no strategic bid moves the miner's mean revenue", (n, k, honest, strategic) => {
  const revenue = Array.from({ length: n + 1 }, (_, takers) => quote(n, k, takers, { honest, strategic }).minerRevenue);
  expect(revenue.every((amount, takers) => amount >= 0 && amount <= 5 * Math.min(takers, k))).toBe(true);
  for (let added = 0; added <= strategic; added++) {
    const mean = sum(pascalRow(n - strategic).map((chance, takers) => chance * revenue[takers + added]));
    expect(mean).toBeCloseTo((5 * Math.min(honest, k)) / 4, 5);
  }
});

test("a random k of the takers pay the price", () => {
  const { allocation, price } = quote(5, 2, 4, {});
  expect([...allocation, ...price]).toEqual([0.5, 0.5, 0.5, 0.5, 0, 5, 5, 5, 5, 0]);
});

test("the miner gets nothing where the program has no solution", () => {
  // One honest bid brings half a taker on average, which cannot fund a quarter of 8 slots.
  expect(quote(3, 8, 3, { honest: 8 }).minerRevenue).toBe(0);
});
