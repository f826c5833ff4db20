import { describe, expect, test } from "vitest";
import { priceBids } from "../../pricing/price-bids.ts";
import { auctionOf } from "../../testing/auctions.ts";
import { SHAPES, seededUniform, sum, uniformBids } from "../../testing/bids.ts";
import { VERSION_1_BAYESIAN_RULES } from "../../testing/open.ts";
import { SIZE_MIXES } from "../../testing/sizes.ts";
import { drawWinners } from "./draw.ts";
import { bayesian, bayesianPaper, softSecondPrice } from "./rules.ts";
import { priceSafely } from "./safety-net.ts";

const equalBids = (n, bid) => new Float64Array(n).fill(bid);
const sized = (bids, sizes, k, options = {}) => ({
  ...auctionOf(bayesian, bids, k, options),
  sizes: Uint32Array.from(sizes),
});

test("only the rules of version 2 take sizes", () => {
  expect([bayesian, bayesianPaper, softSecondPrice].map(({ takesSizes }) => takesSizes)).toEqual([true, true, true]);
  expect(VERSION_1_BAYESIAN_RULES.some(({ takesSizes }) => takesSizes)).toBe(false);
});

test("sizes of one slot each give the quote, the draw and the terms of no sizes", () => {
  const uniform = seededUniform(1);
  const [bids, luck] = [uniformBids(200, uniform), uniformBids(200, uniform)];
  const [plain, ones] = [auctionOf(bayesian, bids, 50), sized(bids, Array(200).fill(1), 50)].map((auction) => {
    const quote = bayesian.quote(auction);
    return [quote, bayesian.draw(auction, quote, (i) => luck[i]), bayesian.nextTerms(auction.terms, auction)];
  });
  expect(ones).toEqual(plain);
});

test.each([
  [5, 4],
  [9, 0],
  [13, 20],
])("with k = %d and m = %d, bids win as often as their allocation says", (k, m) => {
  const bids = Float64Array.of(0, 0.15, 0.4, 0.4, 0.9, 1);
  const sizes = Uint32Array.of(2, 1, 5, 1, 3, 4);
  const draws = 20_000;
  const uniform = seededUniform(2);
  const wins = new Float64Array(bids.length);
  let largestMiss = 0;
  for (let draw = 0; draw < draws; draw++) {
    const luck = bids.map(uniform);
    const won = drawWinners(bids, k, m, (i) => luck[i], sizes);
    for (let i = 0; i < won.length; i++) wins[i] += won[i];
    largestMiss = Math.max(largestMiss, Math.abs(won.reduce((used, one, i) => used + one * sizes[i], -k)));
  }
  expect(largestMiss).toBeLessThan(5);
  for (const [i, chance] of priceBids(bids, { k, m, h: 0, c: 1, sizes }).allocation.entries()) {
    expect(Math.abs(wins[i] - chance * draws)).toBeLessThan(4 * Math.sqrt(draws * chance * (1 - chance)) + 1);
  }
});

test("the floor needs 30 bids and twice the block's slots", () => {
  const hOf = (sizes) => bayesian.quote(sized(equalBids(sizes.length, 0.5), sizes, 60, { L: 0.3 })).h;
  expect(hOf(Array(29).fill(60))).toBe(0);
  expect(hOf([3, ...Array(29).fill(4)])).toBe(0);
  expect(hOf(Array(30).fill(4))).toBeCloseTo((0.1 * 60) / 120, 14);
});

describe("c", () => {
  test("moves towards the mean square weighted by size", () => {
    const auction = sized(equalBids(100, 0.5).fill(0.7, 50), [...Array(50).fill(1), ...Array(50).fill(3)], 50);
    const mean = (0.25 + 3 * 0.49) / 4;
    expect(bayesian.nextTerms(auction.terms, auction).c).toBeCloseTo(1 / 3 + (mean - 1 / 3) / 8, 14);
  });

  test("is not moved by large zero bids, on an idle chain or a busy one", () => {
    const idle = sized(equalBids(30, 0), Array(30).fill(50), 50);
    expect(bayesian.nextTerms(idle.terms, idle)).toEqual(idle.terms);

    const honest = equalBids(200, Math.sqrt(1 / 3));
    let terms = bayesian.nextTerms(idle.terms, auctionOf(bayesian, honest, 50));
    const padded = sized(Float64Array.of(...honest, 0, 0, 0, 0), [...Array(200).fill(1), 50, 50, 50, 50], 50);
    for (let auction = 0; auction < 30; auction++) terms = bayesian.nextTerms(terms, { ...padded, terms });
    expect(terms.c).toBeCloseTo(1 / 3, 10);
  });
});

describe.each(Object.entries(SIZE_MIXES))("sizes: %s", (_, mix) => {
  const uniform = seededUniform(3);
  const sizes = mix(60, 25, uniform);
  const k = 25;

  function lowestMargin(bids, { allocation, price, minerRevenue }) {
    const payments = sum(price.map((amount, i) => amount * allocation[i] * sizes[i]));
    return Math.min(payments, payments - minerRevenue, ...bids.map((bid, i) => (bid > 0 ? bid - price[i] : 1)));
  }

  test("the net lowers h to the largest value that is safe", () => {
    for (const shape of Object.values(SHAPES)) {
      const bids = shape(60, 10, uniform);
      const parameters = { k, m: 4, c: 0.01 + 0.49 * uniform(), sizes };
      const priced = priceSafely(bids, { ...parameters, h: 1e6 });
      expect(lowestMargin(bids, priced)).toBeGreaterThan(-1e-12);
      expect(lowestMargin(bids, priceBids(bids, { ...parameters, h: priced.h * 1.001 }))).toBeLessThan(0);
    }
  });

  test("revenue never falls below lowestRevenue", () => {
    for (const shape of Object.values(SHAPES)) {
      const auction = sized(shape(60, 10, uniform), sizes, k, { c: 0.01 });
      expect(bayesian.quote(auction).minerRevenue).toBeGreaterThanOrEqual(
        bayesian.lowestRevenue(auction, auction.terms),
      );
    }
  });
});
