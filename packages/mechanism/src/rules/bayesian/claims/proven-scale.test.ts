import { expect, test } from "vitest";
import { priceBids } from "../../../pricing/price-bids.ts";
import { safetyMargins } from "../../../testing/auctions.ts";
import { SHAPES, seededUniform, twoLevelBids } from "../../../testing/bids.ts";
import { bayesianPaper } from "../rules.ts";

const LEVELS = [0, 0.001, 0.1, 0.5, 1];

function* adversarialBids(n, k) {
  const uniform = seededUniform(n);
  for (const shape of Object.values(SHAPES)) yield shape(n, k, uniform);
  for (const count of new Set([1, k, n >> 1, n - 1])) {
    for (const high of LEVELS) for (const low of LEVELS) if (low <= high) yield twoLevelBids(n, count, high, low);
  }
}

/** The paper's individual rationality and budget feasibility, at their worst over the adversarial bids. */
function lowestMargin(n, parameters) {
  let lowest = Infinity;
  for (const bids of adversarialBids(n, parameters.k)) {
    const margins = safetyMargins(bids, priceBids(bids, parameters));
    lowest = Math.min(lowest, margins["price-above-bid"], margins["revenue-above-payments"]);
  }
  return lowest;
}

const theorem3 = (n, c) => ({ k: 1, m: 1, h: (2 * c * (n - 1) ** 2) / (Math.E * n ** 3), c });

function theorem4(lambda, n, k, c) {
  const log = Math.log(lambda / (lambda - 1));
  const m = Math.min(0.5 * Math.log(1 / log), 1);
  const g = (m * Math.max(1 - Math.sqrt(log), 1 - Math.E * log)) / Math.exp(m - 1 + Math.E / (0.9 * lambda - 1));
  return { k, m, h: (g * 2 * k * c * (n - 1)) / (Math.E * n * n), c };
}

test.each([2, 3, 10, 100, 500])("Theorem 3: with one slot and %d bids, its largest h is safe", (n) => {
  for (const c of [0.01, 1 / 3, 1]) expect(lowestMargin(n, theorem3(n, c))).toBeGreaterThanOrEqual(0);
});

test("the adversarial bids do find fault with three times that h", () => {
  const parameters = theorem3(100, 1);
  expect(lowestMargin(100, { ...parameters, h: 3 * parameters.h })).toBeLessThan(0);
});

test.each([1.6, 2, 4, 20])("Theorem 4: at λ = %d, its largest h is safe", (lambda) => {
  for (const k of [1, 20]) {
    const floor = Math.max(Math.ceil(lambda * k), 30);
    for (const n of [floor, floor + 100]) {
      for (const c of [0.01, 1]) expect(lowestMargin(n, theorem4(lambda, n, k, c))).toBeGreaterThanOrEqual(0);
    }
  }
});

test.each([1.6, 4, 100])("at λ = %d, bayesian-paper takes Theorem 4's m, and its h at the floor", (lambda) => {
  const [k, n] = [50, 50 * lambda];
  const { m, L, c } = bayesianPaper.initialTerms({ k, maxBid: 1, tick: 0 }, { lambda });
  const expected = theorem4(lambda, n, k, c);
  expect(m).toBeCloseTo(expected.m, 13);
  expect((L * c * k) / n / expected.h).toBeCloseTo(1, 12);
});
