import { expect, test } from "vitest";
import { open } from "../testing/open.ts";

// T = 2·√(4 × 100 / 16) = 10, and the miner gets 8 for a winner.
const diluted = (bids, options = {}) =>
  open("diluted-posted-price", bids, { k: 4, options: { price: 30, epsilon: 16, ...options } });

test("pads the takers with blanks up to T, and pays the miner for real winners only", () => {
  const { shown, quote, draw } = diluted([30, 29, 80]);
  expect(shown).toEqual([[0.4, 0, 0.4], [30, 0, 30], 6.4]);
  const { paid, extraMinerRevenue } = draw([0.39, 0.1, 0.34]);
  expect([[...paid], quote.minerRevenue + extraMinerRevenue]).toEqual([[30, 0, 0], 8]);
  expect(quote.revenueAtRisk).toBe(6.4);
});

test("needs no blanks beyond T takers, and rounds T up", () => {
  expect(diluted(Array(16).fill(50)).shown).toEqual([Array(16).fill(0.25), Array(16).fill(30), 32]);
  expect(diluted([50], { epsilon: 15 }).quote.allocation[0]).toBe(4 / 11);
});

test("refuses a price that would not cover the miner's pay", () => {
  expect(() => diluted([], { price: 7 })).toThrow(/price of at least 8/);
});
