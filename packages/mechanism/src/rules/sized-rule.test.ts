import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sum } from "../testing/bids.ts";
import { open, RIVAL_RULES } from "../testing/open.ts";
import { plateau } from "./plateau/plateau.ts";

describe("worked examples", () => {
  const [bids, sizes] = [
    [90, 60, 40, 10],
    [3, 4, 1, 2],
  ];

  test("first-price gives the straddler the share of it that fits, and pays the miner only if it wins", () => {
    const { shown, quote, draw } = open("first-price", bids, { k: 4, sizes });
    expect(shown).toEqual([[1, 0.25, 0, 0], bids, 330]);
    const earned = (uniform) => quote.minerRevenue + draw(bids.map(() => uniform)).extraMinerRevenue;
    expect([earned(0.1), earned(0.6), quote.revenueAtRisk]).toEqual([270, 510, 60]);
  });

  test("second-price charges each bid what the others lose by it", () => {
    // Without the first, the second wins its other three slots. Without the second, the third wins its one.
    expect(open("second-price", bids, { k: 4, sizes }).shown).toEqual([[1, 0.25, 0, 0], [60, 40, 0, 0], 220]);
  });

  test("eip1559 counts slots, for the room and for the next base fee", () => {
    const { shown, next } = open("eip1559", bids, { k: 3, sizes, options: { baseFee: 40 }, tips: [2, 5, 5, 5] });
    expect(shown).toEqual([[2 / 3, 1, 0, 0], [42, 45, 40, 0], 24]);
    expect(next().baseFee).toBe(45);
  });

  test("monopolistic and dynamic-posted-price count slots", () => {
    expect(open("monopolistic", bids, { k: 8, sizes }).shown).toEqual([[1, 1, 0, 0], [60, 60, 0, 0], 420]);
    const posted = open("dynamic-posted-price", bids, { k: 8, sizes, options: { price: 50, alpha: 1 } });
    expect([posted.quote.minerRevenue, posted.next().price]).toEqual([350, 510 / 8]);
  });
});

const SIZED = [plateau, ...RIVAL_RULES].filter((rule) => rule.takesSizes).map(({ name }) => name);
const entry = fc.record({ bid: fc.nat(6), tip: fc.nat(2), size: fc.integer({ min: 1, max: 4 }) });

describe.each(SIZED)("%s", (name) => {
  function expectSoundDraws(entries, k) {
    const [bids, tips, sizes] = ["bid", "tip", "size"].map((field) => entries.map((one) => one[field]));
    const options = name === "plateau" ? { level: 3 } : {};
    const { quote, draw } = open(name, bids, { k, maxBid: 6, tips, sizes, options });
    const slotsOf = (chances) => sum(sizes.map((size, i) => size * chances[i]));
    const tied = sizes.filter((_, i) => quote.allocation[i] % 1 > 0);
    const isCircle = tied.some((size) => size > 1);
    // Every arc starts in one of these cells of the circle, so their mean is exact.
    const cells = isCircle ? 4 * sum(tied) : 1;
    const outcomes = Array.from({ length: cells }, (_, cell) => draw(bids.map(() => (cell + 0.5) / cells)));

    for (const { won, paid, extraMinerRevenue } of outcomes) {
      expect(Math.abs(slotsOf(won) - slotsOf(quote.allocation))).toBeLessThan(Math.max(...tied, 1) - 1e-9);
      expect(bids.every((bid, i) => paid[i] >= 0 && paid[i] <= bid * won[i])).toBe(true);
      expect(quote.minerRevenue + extraMinerRevenue).toBeLessThanOrEqual(slotsOf(paid) + 1e-9);
      expect(extraMinerRevenue).toBeGreaterThanOrEqual(-(quote.revenueAtRisk ?? 0));
    }
    expect(quote.revenueAtRisk ?? 0).toBeLessThanOrEqual(quote.minerRevenue);
    expect(sum(outcomes.map((outcome) => outcome.extraMinerRevenue))).toBeCloseTo(0, 9);
    if (!isCircle) return;
    const shares = bids.map((_, i) => sum(outcomes.map(({ won }) => won[i])) / cells);
    expect(shares).toEqual([...quote.allocation]);
  }

  test("draws each bid as quoted, misses the block by less than one bid, and covers the miner's pay", () => {
    const property = fc.property(fc.array(entry, { maxLength: 14 }), fc.integer({ min: 4, max: 7 }), expectSoundDraws);
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
