import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { largestGap, sum } from "../../testing/bids.ts";
import { open } from "../../testing/open.ts";

const VECTORS = JSON.parse(readFileSync(new URL("../../../fixtures/sized.json", import.meta.url), "utf8"));
const CAP = 6;
const AMOUNTS = Array.from({ length: 2 * CAP + 1 }, (_, half) => half / 2);
const ROUNDING = 1e-9;

test.each(VECTORS.filter(({ rule }) => rule === "plateau"))("matches the vector $name", (vector) => {
  const { bids, sizes, k, level, allocation, price, minerRevenue } = vector;
  const { quote } = open("plateau", bids, { k, sizes, maxBid: 1, options: { level } });
  expect(largestGap(quote.allocation, allocation)).toBeLessThan(1e-12);
  expect(largestGap(quote.price, price)).toBeLessThan(1e-12);
  expect(quote.minerRevenue).toBeCloseTo(minerRevenue, 11);
});

/** The most that k slots can be worth, found by trying every way to share them out. */
function bestValue([first, ...rest], k, worth = (bid) => bid) {
  if (!first) return 0;
  const shares = Array.from({ length: Math.min(first.size, k) + 1 }, (_, slots) => slots);
  return Math.max(...shares.map((slots) => slots * worth(first.bid) + bestValue(rest, k - slots, worth)));
}

function run(entries, { k, level }) {
  const [bids, sizes] = [entries.map(({ bid }) => bid), entries.map(({ size }) => size)];
  const { quote, draw } = open("plateau", bids, { k, sizes, maxBid: CAP, options: { level } });
  const payment = (i) => quote.allocation[i] * sizes[i] * quote.price[i];
  /** For a user who needs `size` slots, however many it asked for. */
  const utility = (i, { bid: value, size }) => quote.allocation[i] * size * value - payment(i);
  return { ...quote, draw, payment, utility };
}

const entry = fc.record({ bid: fc.nat(CAP), size: fc.integer({ min: 1, max: 3 }) });
const market = fc.record({ k: fc.integer({ min: 3, max: 6 }), level: fc.nat(CAP) });
const entries = fc.array(entry, { minLength: 1, maxLength: 7 });
const always = (check, ...more) => fc.assert(fc.property(entries, market, ...more, check), { seed: 1, numRuns: 400 });
/** Every other bid, with the true size or a larger one. */
const liesOf = ({ size }, { k }) =>
  AMOUNTS.flatMap((bid) => Array.from({ length: k - size + 1 }, (_, more) => ({ bid, size: size + more })));

describe("in small auctions with ties and sizes", () => {
  test("the highest values win, and payments and revenue follow the definition", () => {
    always((all, { k, level }) => {
      const { allocation, minerRevenue, payment } = run(all, { k, level });
      const lowered = (bid) => Math.min(bid, level);
      const [W, R] = [bestValue(all, k), bestValue(all, k, lowered)];
      expect(sum(all.map(({ bid, size }, i) => allocation[i] * size * bid))).toBeCloseTo(W, 9);
      expect(minerRevenue).toBe(R);
      all.forEach(({ bid, size }, i) => {
        const rest = all.toSpliced(i, 1);
        const defined = allocation[i] * size * bid - (W - bestValue(rest, k)) + (R - bestValue(rest, k, lowered));
        expect(payment(i)).toBeCloseTo(defined, 9);
      });
    });
  });

  test("in every draw a winner pays from min(bid, P) to its bid, and the miner gets min(bid, P)", () => {
    always((all, terms, luck) => {
      const { draw, minerRevenue } = run(all, terms);
      const { won, paid, extraMinerRevenue } = draw(all.map(() => (luck + 0.5) / 100));
      const due = all.map(({ bid }, i) => won[i] * Math.min(bid, terms.level));
      expect(all.every(({ bid }, i) => paid[i] >= due[i] && paid[i] <= won[i] * bid)).toBe(true);
      expect(minerRevenue + extraMinerRevenue).toBe(sum(all.map(({ size }, i) => size * due[i])));
    }, fc.nat(99));
  });

  test("the miner and one user gain nothing by changing that user's bid or overstating its size", () => {
    always((all, terms) => {
      const joint = (lie) => {
        const { utility, minerRevenue } = run(all.with(0, lie), terms);
        return utility(0, all[0]) + minerRevenue;
      };
      expect(Math.max(...liesOf(all[0], terms).map(joint))).toBeLessThan(joint(all[0]) + ROUNDING);
    });
  });

  test("the miner gains nothing from fake or dropped bids, or both", () => {
    always(
      (all, terms, fakes) => {
        const net = (kept, added) => {
          const { minerRevenue, payment } = run([...added, ...kept], terms);
          return minerRevenue - sum(added.map((_, i) => payment(i)));
        };
        const subsets = Array.from({ length: 2 ** all.length }, (_, mask) => all.filter((_, i) => mask & (1 << i)));
        expect(Math.max(...subsets.map((kept) => net(kept, fakes)))).toBeLessThan(net(all, []) + ROUNDING);
      },
      fc.array(entry, { maxLength: 3 }),
    );
  });

  test("on the plateau the miner earns k·P and the truth is best, while off it a lie can pay", () => {
    const seen = { on: 0, paidLies: 0 };
    always((all, terms) => {
      const truthful = run(all, terms);
      const best = Math.max(...liesOf(all[0], terms).map((lie) => run(all.with(0, lie), terms).utility(0, all[0])));
      const gain = best - truthful.utility(0, all[0]);
      const fillsBlock = (rest) => bestValue(rest, terms.k, (bid) => Number(bid >= terms.level)) === terms.k;
      expect(truthful.offPlateau).toBe(!all.every((_, i) => fillsBlock(all.toSpliced(i, 1))));
      if (truthful.offPlateau) seen.paidLies += Number(gain > ROUNDING);
      else {
        seen.on++;
        expect([truthful.minerRevenue, gain < ROUNDING]).toEqual([terms.k * terms.level, true]);
      }
    });
    expect(Math.min(seen.on, seen.paidLies)).toBeGreaterThan(50);
  });
});
