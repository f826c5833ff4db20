import { describe, expect, test } from "vitest";
import { binomial } from "../../testing/auctions.ts";
import { seededUniform, sum, uniformBids } from "../../testing/bids.ts";
import { open } from "../../testing/open.ts";
import { plateau } from "./plateau.ts";

const levelAfter = (bids, options, sizes) => open("plateau", bids, { k: 2, maxBid: 1000, options, sizes }).next().level;

/** Runs auctions as a chain does: each one's terms were fixed before the one ahead of it was open. */
function runChain(market, count, bidsAt) {
  let latest = plateau.initialTerms(market, {});
  let terms = latest;
  return Array.from({ length: count }, (_, index) => {
    const bids = bidsAt(index);
    const auction = { ...market, terms, bids, tips: new Float64Array(bids.length) };
    const quote = plateau.quote(auction);
    [terms, latest] = [latest, plateau.nextTerms(latest, auction, quote)];
    return { bids, level: auction.terms.level, ...quote };
  });
}

test("the level falls to a margin below the edge at once, and rises a sixteenth of the way", () => {
  expect(levelAfter([900, 500, 400], { level: 700 })).toBe(400);
  expect(levelAfter([900, 500, 400], { level: 80 })).toBe(100);
  expect(levelAfter([900, 500, 400], { level: 90, margin: 0.5 })).toBe(100);
  expect(levelAfter([900, 500, 400], { level: 80 }, [2, 1, 1])).toBe(120);
  expect(levelAfter([900], { level: 700 })).toBe(0);
  expect(levelAfter([900], { level: 700, track: 0 })).toBe(700);
});

test("the level rises by no more than a quarter of the burn per slot", () => {
  expect(levelAfter([900, 900, 120], { level: 80 })).toBe(90);
});

test("a losing fake does not move the target", () => {
  expect(levelAfter([900, 500, 400, 499], { level: 80 })).toBe(100);
});

test("a level of a few base units reaches its target", () => {
  const auctions = runChain({ k: 2, maxBid: 100, tick: 1 }, 60, () => Float64Array.of(40, 30, 30));
  expect(auctions.at(-1).level).toBe(24);
});

describe("miners who buy an idle chain's slots", () => {
  const market = { k: 10, maxBid: 1e6, tick: 1 };

  test("cannot raise the level with bids whose fees all come back to them", () => {
    const auctions = runChain(market, 30, () => new Float64Array(10).fill(1e6));
    expect(auctions.map(({ level }) => level)).toEqual(Array(30).fill(0));
  });

  test.each([1e3, 1e5, 1e6])("burn more than the raised level earns, with a losing fake of %i", (loser) => {
    const stuffed = Float64Array.of(...Array(10).fill(1e6), loser);
    // Users then arrive who would have paid nothing, since they do not fill the block.
    const auctions = runChain(market, 40, (index) => (index < 30 ? stuffed : new Float64Array(9).fill(1e6)));
    const burnt = sum(auctions.slice(0, 30).map(({ price, minerRevenue }) => sum(price) - minerRevenue));
    const earned = sum(auctions.slice(30).map(({ minerRevenue }) => minerRevenue));
    expect(earned).toBeGreaterThan(0);
    expect(earned).toBeLessThan(burnt / 2);
  });
});

describe("on a chain with 400 uniform bids for 100 slots", () => {
  const [n, k, cap] = [400, 100, 1e6];
  const uniform = seededUniform(1);
  const draw = () => uniformBids(n, uniform).map((share) => Math.floor(share * cap));
  const auctions = runChain({ k, maxBid: cap, tick: 1 }, 500, draw);
  const topBids = ({ bids }) => [...bids].sort((a, b) => b - a).slice(0, k);

  test("the miner keeps at least 75% of the fees, at full welfare and in whole base units", () => {
    const settled = auctions.slice(100);
    const paid = sum(settled.map(({ allocation, price }) => sum(price.map((amount, i) => amount * allocation[i]))));
    expect(sum(settled.map(({ minerRevenue }) => minerRevenue)) / paid).toBeGreaterThan(0.75);
    for (const auction of settled) {
      expect(sum(auction.bids.map((bid, i) => bid * auction.allocation[i]))).toBeCloseTo(sum(topBids(auction)), 5);
      expect([auction.level, ...auction.price].every(Number.isInteger)).toBe(true);
    }
  });

  test("fewer than one auction in a million falls off the plateau", () => {
    // The level is at most 0.8 of the edge two auctions back, which is independent of today's bids.
    for (let index = 2; index < auctions.length; index++) {
      expect(auctions[index].level).toBeLessThanOrEqual(0.8 * topBids(auctions[index - 2]).at(-1));
    }
    const atMost = (count, threshold) => sum(binomial(n, 1 - threshold).slice(0, count + 1));
    // That edge is below x if under k bids reach x. Taking each band of edges at its top overstates the chance.
    const bands = [0, ...Array.from({ length: 60 }, (_, band) => 0.75 + band / 400), 1];
    const below = bands.map((edge) => atMost(k - 1, edge));
    const bound = sum(bands.slice(1).map((edge, band) => (below[band + 1] - below[band]) * atMost(k, 0.8 * edge)));
    expect(bound).toBeGreaterThan(0);
    expect(bound).toBeLessThan(1e-6);
  });
});
