import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auctionOf } from "../../testing/auctions.ts";
import { largestGap, SHAPES, seededUniform, sum, twoLevelBids, uniformBids } from "../../testing/bids.ts";
import { VERSION_1_BAYESIAN_RULES } from "../../testing/open.ts";
import { priceByConvolution } from "../../testing/references.ts";
import { RULES, ruleNamed } from "../index.ts";
import { bayesian, bayesianPaper, softSecondPrice } from "./rules.ts";

const market = { k: 50, maxBid: 1, tick: 0 };
const quoteOf = (rule, ...rest) => rule.quote(auctionOf(rule, ...rest));
const equalBids = (n, bid) => new Float64Array(n).fill(bid);
const demand = fc
  .record({
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    seed: fc.nat(),
    n: fc.oneof(fc.integer({ min: 2, max: 80 }), fc.integer({ min: 160, max: 900 })),
    k: fc.integer({ min: 1, max: 40 }),
  })
  .map(({ shape, seed, n, k }) => ({ bids: SHAPES[shape](n, k, seededUniform(seed)), k, seed }));

describe.each([bayesian, bayesianPaper, softSecondPrice])("$name", (rule) => {
  const check = (predicate) => fc.assert(fc.property(demand, predicate), { seed: 1, numRuns: 80 });

  test("charges a zero bid exactly 0", () =>
    check(({ bids, k }) => {
      expect(quoteOf(rule, bids.with(1, 0), k).price[1]).toBe(0);
    }));

  test("ignores the order of the bids, and treats equal bids alike", () =>
    check(({ bids, k }) => {
      const twinned = bids.with(0, bids.at(-1));
      const quote = quoteOf(rule, twinned, k);
      expect([quote.allocation[0], quote.price[0]]).toEqual([quote.allocation.at(-1), quote.price.at(-1)]);
      const reversed = quoteOf(rule, twinned.toReversed(), k);
      expect(largestGap(reversed.allocation.toReversed(), quote.allocation)).toBeLessThan(1e-10);
      expect(largestGap(reversed.price.toReversed(), quote.price)).toBeLessThan(1e-10);
      expect(reversed.minerRevenue).toBeCloseTo(quote.minerRevenue, 10);
    }));

  test("answers in the unit of the bids", () =>
    check(({ bids, k }) => {
      const inCaps = (values) => values.map((value) => value * 1024);
      const quote = quoteOf(rule, bids, k);
      expect(quoteOf(rule, inCaps(bids), k, {}, 1024)).toEqual({
        ...quote,
        price: inCaps(quote.price),
        minerRevenue: quote.minerRevenue * 1024,
      });
    }));

  test("draws min(n, k) winners, and charges only them", () =>
    check(({ bids, k, seed }) => {
      const auction = auctionOf(rule, bids, k);
      const quote = rule.quote(auction);
      const luck = uniformBids(bids.length, seededUniform(seed + 1));
      const { won, paid, extraMinerRevenue } = rule.draw(auction, quote, (i) => luck[i]);
      expect(sum(won)).toBe(Math.min(bids.length, k));
      expect(paid).toEqual(quote.price.map((price, i) => (won[i] ? price : 0)));
      expect(extraMinerRevenue).toBe(0);
    }));

  test.each([
    [{ gamma: 1 }, 'unknown option "gamma". Use m, c, lambda, L, trackC'],
    [{ m: 25 }, "m must be"],
    [{ c: 0 }, "c must be"],
    [{ lambda: 1 }, "lambda must be above"],
    [{ L: -1 }, "L must be"],
    [{ trackC: 2 }, "trackC must be 0 or 1"],
  ])("refuses %o", (options, message) => {
    expect(() => rule.initialTerms(market, options)).toThrow(RangeError);
    expect(() => rule.initialTerms(market, options)).toThrow(message);
  });
});

describe("terms", () => {
  test("the default L is 0.95 · 2p₁ / (1 − c)", () => {
    const p1 = priceByConvolution(equalBids(100, 1), 0, 50, 4).price;
    expect(p1).toBeCloseTo(0.71, 2);
    expect(bayesian.initialTerms(market, {})).toMatchObject({ m: 4, c: 1 / 3, lambda: 2 });
    expect(bayesian.initialTerms(market, { c: 0.2 }).L).toBeCloseTo((1.9 * p1) / 0.8, 9);
  });

  test("the paper's m needs λ above e/(e − 1), and stops at 1", () => {
    expect(() => bayesianPaper.initialTerms(market, { lambda: 1.58 })).toThrow("lambda must be above 1.58");
    expect(bayesianPaper.initialTerms(market, { lambda: 100 }).m).toBe(1);
  });

  test.each([
    [5, 2, 30],
    [50, 2, 100],
    [7, 58 / 7, 58],
    [50, 2.01, 101],
  ])("with k = %d and λ = %d the miner earns from %d bids on", (k, lambda, floor) => {
    const options = { lambda, L: 0.3 };
    expect(quoteOf(bayesian, equalBids(floor - 1, 0.5), k, options)).toMatchObject({ h: 0, minerRevenue: 0 });
    expect(quoteOf(bayesian, equalBids(floor, 0.5), k, options).h).toBeCloseTo((0.1 * k) / floor, 14);
  });

  test("soft-second-price pays the miner nothing, and takes no L", () => {
    expect(quoteOf(softSecondPrice, equalBids(200, 0.5), 50)).toMatchObject({ h: 0, capped: false, minerRevenue: 0 });
    expect(() => softSecondPrice.initialTerms(market, { L: 1 })).toThrow("L must be 0");
  });

  test("a quote gives h after the safety net", () => {
    const auction = auctionOf(bayesian, uniformBids(200, seededUniform(1)), 50);
    expect(bayesian.quote(auction)).toMatchObject({ h: expect.closeTo(auction.terms.L / 12, 14), capped: false });
    expect(quoteOf(bayesian, twoLevelBids(200, 199, 0.3, 0), 50, { m: 20, c: 0.5 }).capped).toBe(true);
  });
});

const [released] = VERSION_1_BAYESIAN_RULES;

describe.each([
  [1, released, 0],
  [2, bayesian, 0.08],
])("under rules version %d, c", (_, rule, lowBid) => {
  const after = (bids, options = {}, maxBid = 1) => {
    const auction = auctionOf(rule, bids, 50, options, maxBid);
    return rule.nextTerms(auction.terms, auction);
  };

  test("moves an eighth of the way to the mean square, and L follows", () => {
    const terms = after(equalBids(100, 600), { c: 0.2 }, 1000);
    expect(terms.c).toBeCloseTo(0.22, 14);
    expect(terms.L / bayesian.initialTerms(market, { c: 0.2 }).L).toBeCloseTo(0.8 / 0.78, 14);
  });

  test("moves from the latest terms, not the auction's own", () => {
    const auction = auctionOf(bayesian, equalBids(100, 0.4), 50, { c: 0.4 });
    expect(rule.nextTerms(rule.initialTerms(market, { c: 0.08 }), auction).c).toBeCloseTo(0.09, 14);
  });

  test("stays within [0.01, 0.5]", () => {
    expect(after(equalBids(100, lowBid), { c: 0.0101 }).c).toBe(0.01);
    expect(after(equalBids(100, 0.9), { c: 0.49 }).c).toBe(0.5);
  });

  test("ignores auctions below the floor", () => expect(after(equalBids(99, 1)).c).toBe(1 / 3));
  test("stays put with trackC = 0", () => expect(after(equalBids(100, 1), { trackC: 0 }).c).toBe(1 / 3));
  test("leaves a given L alone", () => expect(after(equalBids(100, 1), { L: 0.5 }).L).toBe(0.5));
});

test.each([{}, { L: 0.4 }, { c: 0.002 }, { c: 0.2, trackC: 0 }])(
  "with %o, lowestRevenue is what maximal bids earn at the lowest c",
  (options) => {
    const flood = auctionOf(bayesian, equalBids(100, 7), 50, options, 7);
    const idle = { ...flood, bids: equalBids(100, 0) };
    let { terms } = flood;
    let lowest = 0;
    for (let block = 0; block < 40; block++) {
      lowest = Math.min(lowest, bayesian.quote({ ...flood, terms }).minerRevenue);
      terms = released.nextTerms(terms, idle);
    }
    const bound = bayesian.lowestRevenue(flood, flood.terms);
    expect(bound).toBeLessThanOrEqual(lowest);
    expect(bound).toBeCloseTo(lowest, 5);
  },
);

test("ruleNamed finds every rule, and lists them for a wrong name", () => {
  for (const rule of RULES) expect(ruleNamed(rule.name)).toBe(rule);
  expect(() => ruleNamed("vickrey")).toThrow(/^unknown mechanism "vickrey"\. Use one of bayesian, bayesian-paper, .+$/);
});
