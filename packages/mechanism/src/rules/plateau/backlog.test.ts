import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sum } from "../../testing/bids.ts";
import { open } from "../../testing/open.ts";
import { ruleNamed } from "../index.ts";

const CAP = 5;
const HOLD = 2;
const AMOUNTS = Array.from({ length: 2 * CAP + 1 }, (_, half) => half / 2);
const ROUNDING = 1e-9;

test("held bids of 60, 50 and 40 set a level of 40, and the bids of 90 and 60 pay 55", () => {
  const { terms, shown } = open("backlog", [60, 50, 40, 90, 55], { k: 2, standing: [8, 9, 30, 0, 0] });
  expect(terms).toEqual({ hold: 8, level: 40 });
  expect(shown).toEqual([[1, 0, 0, 1, 0], [55, 0, 0, 55, 0], 80]);
});

test("a bid with too few auctions left is not held, and with k held slots the miner gets nothing", () => {
  expect(open("backlog", [60, 50, 40, 90, 55], { k: 2, standing: [8, 9, 7, 0, 0] }).shown[2]).toBe(0);
  expect(open("backlog", [60, 50, 40], { k: 2 }).shown).toEqual([[1, 1, 0], [40, 40, 0], 0]);
});

test("it needs rules version 3", () => {
  expect(() => ruleNamed("backlog", 2)).toThrow(/^rules version 2 has no mechanism "backlog"/);
});

/** The most that k slots can be worth, found by trying every way to share them out. */
function bestValue([first, ...rest], k) {
  if (!first) return 0;
  const shares = Array.from({ length: Math.min(first.size, k) + 1 }, (_, slots) => slots);
  return Math.max(...shares.map((slots) => slots * first.bid + bestValue(rest, k - slots)));
}

/** Tries every level, and the loss of every held bid. */
function levelOf(queue, k) {
  const held = queue.filter(({ left }) => left >= HOLD);
  const fills = (rest, level) => sum(rest.map(({ bid, size }) => (bid >= level ? size : 0))) >= k;
  const holds = (level) => fills(held, level) && held.every((_, i) => fills(held.toSpliced(i, 1), level));
  return AMOUNTS.findLast(holds) ?? 0;
}

/** The new bids come first here, so that the first of them keeps its index. */
function run(fresh, queue, k) {
  const all = [...fresh, ...queue];
  const [bids, sizes, standing] = ["bid", "size", "left"].map((field) => all.map((entry) => entry[field] ?? 0));
  const { terms, quote, draw } = open("backlog", bids, {
    ...{ k, standing, maxBid: CAP, options: { hold: HOLD } },
    sizes: sizes.some((size) => size > 1) ? sizes : undefined,
  });
  const payment = (i) => quote.allocation[i] * sizes[i] * quote.price[i];
  /** For a user who needs `size` slots, however many it asked for. */
  const utility = ({ bid: value, size }) => quote.allocation[0] * size * value - payment(0);
  return { ...quote, all, level: terms.level, draw, payment, utility };
}

describe.each([1, 3])("in small auctions with ties, and sizes up to %i", (largest) => {
  const entry = { bid: fc.nat(CAP), size: fc.integer({ min: 1, max: largest }) };
  const newBids = fc.array(fc.record(entry), { minLength: 1, maxLength: 4 });
  const queues = fc.array(fc.record({ ...entry, left: fc.integer({ min: 1, max: 5 }) }), { maxLength: 7, size: "max" });
  const blockSizes = fc.integer({ min: largest, max: largest + 2 });
  const always = (check, ...more) =>
    fc.assert(fc.property(newBids, queues, blockSizes, ...more, check), { seed: 1, numRuns: 300 });
  const liesOf = ({ size }, k) =>
    AMOUNTS.flatMap((bid) => Array.from({ length: k - size + 1 }, (_, more) => ({ bid, size: size + more })));

  test("the highest win and pay what they cost the others, and the miner gets k times the level", () => {
    let paying = 0;
    always((fresh, queue, k) => {
      const { all, level, allocation, minerRevenue, payment, offPlateau } = run(fresh, queue, k);
      expect([level, minerRevenue, offPlateau]).toEqual([levelOf(queue, k), k * levelOf(queue, k), false]);
      const best = bestValue(all, k);
      expect(sum(all.map(({ bid, size }, i) => allocation[i] * size * bid))).toBeCloseTo(best, 9);
      all.forEach(({ bid, size }, i) => {
        expect(payment(i)).toBeCloseTo(bestValue(all.toSpliced(i, 1), k) - (best - allocation[i] * size * bid), 9);
      });
      if (level > 0) paying++;
    });
    expect(paying).toBeGreaterThan(50);
  });

  test("in every draw a winner pays from the level to its bid, and the miner gets the level for each slot", () => {
    always((fresh, queue, k, luck) => {
      const { all, level, draw, minerRevenue } = run(fresh, queue, k);
      const { won, paid, extraMinerRevenue } = draw(all.map(() => (luck + 0.5) / 100));
      expect(all.every(({ bid }, i) => paid[i] >= won[i] * level && paid[i] <= won[i] * bid)).toBe(true);
      expect(minerRevenue + extraMinerRevenue).toBe(level * sum(all.map(({ size }, i) => won[i] * size)));
    }, fc.nat(99));
  });

  test("the true bid and size are best for a user, and for the miner and that user together", () => {
    always((fresh, queue, k) => {
      const [user] = fresh;
      const truthful = run(fresh, queue, k);
      const lies = liesOf(user, k).map((lie) => run(fresh.with(0, lie), queue, k));
      for (const worth of [(ran) => ran.utility(user), (ran) => ran.utility(user) + ran.minerRevenue]) {
        expect(Math.max(...lies.map(worth))).toBeLessThan(worth(truthful) + ROUNDING);
      }
    });
  });

  test("the miner gains nothing from fake or dropped bids, or both", () => {
    always(
      (fresh, queue, k, fakes) => {
        const net = (kept, added) => {
          const { minerRevenue, payment } = run([...added, ...kept], queue, k);
          return minerRevenue - sum(added.map((_, i) => payment(i)));
        };
        const subsets = Array.from({ length: 2 ** fresh.length }, (_, mask) => fresh.filter((_, i) => mask & (1 << i)));
        expect(Math.max(...subsets.map((kept) => net(kept, fakes)))).toBeLessThan(net(fresh, []) + ROUNDING);
      },
      fc.array(fc.record(entry), { maxLength: 3 }),
    );
  });
});
