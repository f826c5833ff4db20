import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seededUniform, sum } from "../testing/bids.ts";
import { open, RIVAL_RULES } from "../testing/open.ts";
import { nextBaseFee } from "./eip1559.ts";

const BASE_FEE_VECTORS = new URL("../../../../../shared/vectors/eip1559-base-fee.json", import.meta.url);

describe("worked examples", () => {
  test("first-price charges the top bids, and tied bids share the last slot", () => {
    expect(open("first-price", [5, 9, 5, 1], { k: 2 }).shown).toEqual([[0.5, 1, 0.5, 0], [5, 9, 5, 1], 14]);
  });

  test("second-price charges the highest loser's bid, or nothing if there is none", () => {
    expect(open("second-price", [3, 9, 7, 1], { k: 2 }).shown).toEqual([[0, 1, 1, 0], [0, 3, 3, 0], 6]);
    expect(open("second-price", [3, 0], { k: 2 }).shown).toEqual([[1, 1], [0, 0], 0]);
  });

  test("eip1559 ranks by the tip that a bid can afford, and fills twice the target", () => {
    const { shown, next } = open("eip1559", [41, 90, 39, 60], { k: 1, options: { baseFee: 40 }, tips: [30, 5, 30, 3] });
    expect(shown).toEqual([[0, 1, 0, 1], [41, 45, 0, 43], 8]);
    expect(next()).toEqual({ baseFee: 45 });
    // On a chain the auction's own base fee says how full it was, and the latest one moves.
    expect(next({ baseFee: 96 })).toEqual({ baseFee: 108 });
  });

  test("burning-second-price confirms ⌊γK/s⌋ of the top K, and pays γ times the next K′", () => {
    // With γ = ½, six slots split into K = 4 and K′ = 2.
    const { shown } = open("burning-second-price", [90, 80, 70, 60, 50, 40, 30], { k: 6, options: { gamma: 0.5 } });
    expect(shown).toEqual([[0.5, 0.5, 0.5, 0.5, 0, 0, 0], [50, 50, 50, 50, 0, 0, 0], 45]);
    expect(() => open("burning-second-price", [], { k: 2, options: { gamma: 0.5 } })).toThrow(/at least 3/);
  });

  test("monopolistic leaves slots empty when that earns more", () => {
    expect(open("monopolistic", [10, 8, 5, 1], { k: 3 }).shown).toEqual([[1, 1, 0, 0], [8, 8, 0, 0], 16]);
  });

  test("rsop offers each half the other's best price", () => {
    // The halves are {10, 8, 1}, whose best price is 8, and {9, 3, 2}, whose best price is 9.
    const outcome = open("rsop", [10, 8, 1, 9, 3, 2], { k: 4 }).draw([0.1, 0.2, 0.3, 0.6, 0.7, 0.8]);
    expect([[...outcome.paid], outcome.extraMinerRevenue]).toEqual([[9, 0, 0, 8, 0, 0], 17]);
  });

  test("dynamic-posted-price rations at its price, which moves a sixteenth of the way to its target", () => {
    const full = open("dynamic-posted-price", [16, 50, 20, 90, 15], { k: 2, options: { price: 16 } });
    expect(full.shown).toEqual([[0.5, 0.5, 0.5, 0.5, 0], [16, 16, 16, 16, 0], 32]);
    expect(full.next().price).toBe(15 + 32 / 16);
    expect(open("dynamic-posted-price", [90, 16, 3], { k: 3, options: { price: 16 } }).next().price).toBe(
      15 + (32 + 16) / 3 / 16,
    );
  });

  test("a posted price recovers from an idle chain", () => {
    const idle = open("dynamic-posted-price", [], { k: 1, options: { price: 1 } }).next();
    expect(open("dynamic-posted-price", [50], { k: 1, options: idle }).next().price).toBeGreaterThan(1);
  });
});

test.skipIf(!existsSync(BASE_FEE_VECTORS))("the base fee matches the published vectors in ../shared", () => {
  const vectors = JSON.parse(readFileSync(BASE_FEE_VECTORS, "utf8"));
  expect(vectors).toHaveLength(50);
  for (const { parentBaseFee, parentGasUsed, parentTargetGasUsed, expectedBaseFee } of vectors) {
    const [baseFee, used, target] = [parentBaseFee, parentGasUsed, parentTargetGasUsed];
    expect(nextBaseFee(BigInt(baseFee), BigInt(used), BigInt(target))).toBe(BigInt(expectedBaseFee));
    // The same through the rule, where the gas comes to whole slots of a million.
    if (used % 1e6 !== 0 || target % 1e6 !== 0 || used > 2 * target) continue;
    const block = open("eip1559", Array(used / 1e6).fill(1e12), {
      k: target / 1e6,
      maxBid: 1e12,
      options: { baseFee },
    });
    expect(block.next()).toEqual({ baseFee: expectedBaseFee });
  }
});

describe.each(RIVAL_RULES.map(({ name }) => name))("%s", (name) => {
  function expectSoundAuction(bids, k, maxBid, seed) {
    const uniform = seededUniform(seed);
    const tips = bids.map(() => Math.floor(uniform() * maxBid));
    const { quote, draw, next } = open(name, bids, { k, maxBid, tips });
    const { won, paid, extraMinerRevenue } = draw(bids.map(uniform));
    const revenue = quote.minerRevenue + extraMinerRevenue;
    expect(sum(won)).toBeLessThanOrEqual(["eip1559", "tipless", "eip4844", "aimd"].includes(name) ? 2 * k : k);
    expect(bids.every((bid, i) => Number.isInteger(paid[i]) && paid[i] >= 0 && paid[i] <= bid * won[i])).toBe(true);
    expect(bids.every((bid, i) => quote.allocation[i] >= 0 && quote.allocation[i] <= 1 && quote.price[i] <= bid)).toBe(
      true,
    );
    expect(revenue).toBeGreaterThanOrEqual(0);
    expect(revenue).toBeLessThanOrEqual(sum(paid));
    expect(Object.values(next()).every(Number.isFinite)).toBe(true);
  }

  test("keeps within the block, the bids and the budget, with ties or no bids at all", () => {
    const auctions = [fc.array(fc.nat(6), { maxLength: 30 }), fc.integer({ min: 2, max: 9 }), fc.nat()];
    const property = fc.property(...auctions, (bids, k, seed) => expectSoundAuction(bids, k, 6, seed));
    fc.assert(property, { seed: 1, numRuns: 300, examples: [[[], 2, 0]] });
  });

  test("copes with a full pack of large bids", () => {
    const uniform = seededUniform(2);
    expectSoundAuction(
      Array.from({ length: 20_000 }, () => Math.floor(uniform() * 1e12)),
      5000,
      1e12,
      3,
    );
  });

  test("refuses an option that it does not know", () => {
    expect(() => open(name, [], { k: 4, options: { m: 4 } })).toThrow(RangeError);
  });
});

// The quote of rsop is an estimate.
test.each([
  ["first-price", {}],
  ["eip1559", { baseFee: 10 }],
  ["burning-second-price", { gamma: 0.5 }],
  ["dynamic-posted-price", { price: 20 }],
  ["tipless", { baseFee: 10 }],
  ["diluted-posted-price", { price: 20 }],
])("%s draws each bid as often as it quotes", (name, options) => {
  const bids = [50, 90, 50, 5, 50, 50, 20, 50];
  const { quote, draw } = open(name, bids, { k: 3, options });
  const uniform = seededUniform(4);
  const draws = Array.from({ length: 20_000 }, () => draw(bids.map(uniform)).won);
  const shares = bids.map((_, i) => sum(draws.map((won) => won[i])) / draws.length);
  expect(Math.max(...shares.map((share, i) => Math.abs(share - quote.allocation[i])))).toBeLessThan(0.015);
});
