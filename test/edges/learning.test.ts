/** Learned bids against auction theory, and the long real series. */
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compare, ruleNamed, sweep } from "../../packages/lab/src/public.ts";

const learned = async (options) => (await compare({ bidding: "learned", auctions: 2000, ...options })).mechanisms[0];
/** Under any rule in which the k highest of n uniform values win, they pay k times the mean of the next one. */
const revenueEquivalent = ({ bidders = 200, blockSize = 50 }) => (blockSize * (bidders - blockSize)) / (bidders + 1);

const firstPrice = ruleNamed("first-price");
function quoteWithDiscount(auction) {
  const { allocation, price, minerRevenue } = firstPrice.quote(auction);
  return { allocation, price: price.map((bid) => 0.8 * bid), minerRevenue: 0.8 * minerRevenue };
}
const discounted = { name: "discounted", quote: quoteWithDiscount };
const byTip = { name: "by-tip", quote: (auction) => firstPrice.quote({ ...auction, bids: auction.tips }) };

test.each<[string, object]>([
  ["second-price", { mechanism: "second-price" }],
  ["plateau at 0.74", { mechanism: "plateau", option: { level: 0.74, track: 0 } }],
  ["plateau at 1", { mechanism: "plateau", option: { level: 1, track: 0 } }],
  ["first-price with few losers", { mechanism: "first-price", bidders: 60 }],
  ["first-price with few bidders", { mechanism: "first-price", bidders: 20, blockSize: 5 }],
  ["a rule of one's own that gives a discount", { mechanism: discounted }],
])("under %s, users pay what theory says", async (_, options) => {
  const { userPayments, regret, warnings } = await learned(options);
  expect(Math.abs(userPayments / revenueEquivalent(options) - 1)).toBeLessThan(0.01);
  expect(regret).toBeLessThan(0.001);
  expect(warnings).toEqual([]);
});

test("where tips decide, users learn to tip, and come near what theory says", async () => {
  const { userPayments } = await learned({ mechanism: byTip, auctions: 20 });
  expect(Math.abs(userPayments / revenueEquivalent({}) - 1)).toBeLessThan(0.15);
});

test("under bayesian with the right c, users come back to their values", async () => {
  const { strategy = [] } = await learned({ mechanism: "bayesian", auctions: 5 });
  expect(strategy).toHaveLength(50);
  for (const { value, bid } of strategy) expect(Math.abs(bid - value)).toBeLessThan(0.02);
});

test("a patient user bids low, and its value once its patience ends", async () => {
  const { strategy = [] } = await learned({
    mechanism: "second-price",
    bidders: 20,
    blockSize: 10,
    patience: 3,
    auctions: 5,
  });
  const nearestTo = (wanted) => strategy.find(({ value }) => value > wanted);
  expect(nearestTo(0.9)?.bid).toBeLessThan(0.65);
  expect(nearestTo(0.5)?.lastBid).toBeCloseTo(0.51, 1);
});

test("a rule whose prices never settle is warned of", async () => {
  // Only a bid near a point that keeps moving on wins, so the past always misleads.
  let auctions = 0;
  const quote = ({ bids }) => {
    const point = 0.9 - auctions++ / 16_000;
    return {
      allocation: bids.map((bid) => Number(Math.abs(bid - point) < 0.03)),
      price: bids.map(() => 0),
      minerRevenue: 0,
    };
  };
  const { warnings } = await learned({ mechanism: { name: "moving", elasticity: 4, quote }, auctions: 5 });
  expect(warnings).toContainEqual(expect.stringMatching(/^learning has not settled under moving/));
});

test("a sweep sets learned bids beside assumed ones", async () => {
  const { rows } = await sweep({ mechanism: "second-price", bidding: ["assumed", "learned"], auctions: 5, threads: 1 });
  expect(rows.map(({ bidding, regret }) => [bidding, typeof regret])).toEqual([
    ["truthful", "undefined"],
    ["learned", "number"],
  ]);
});

describe.skipIf(!existsSync("../shared/fees"))("10,000 Bitcoin blocks in ../shared", () => {
  // From the prototype with which the backlog rule was designed.
  test.each([
    [2017, 0.91, 0.72, 0.034],
    [2021, 0.88, 0.68, 0.02],
  ])("of %d give the shares that the rule's design found", async (year, backlogShare, plateauShare, offPlateau) => {
    const path = `../shared/fees/bitcoin-blockstats-${year}.jsonl`;
    const {
      mechanisms: [backlog, plateau],
    } = await compare({ path, bidders: 100, patience: 32, mechanisms: ["backlog", "plateau"] });
    expect(Math.abs(backlog.minerShare - backlogShare)).toBeLessThan(0.04);
    expect(Math.abs(plateau.minerShare - plateauShare)).toBeLessThan(0.04);
    expect(Math.abs(plateau.offPlateauAuctions / 10_000 - offPlateau)).toBeLessThan(0.01);
  });
});
