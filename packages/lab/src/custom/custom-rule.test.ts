import { expect, test } from "vitest";
import { compare } from "../compare/compare.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { customContestant } from "./custom-rule.ts";

const lottery = ({ bids, k }) => ({ allocation: bids.map(() => k / bids.length), price: bids, minerRevenue: 0 });
const run = (...rules) => compare(rules.map(customContestant), uniformExperiment(10, 3, { auctions: 2000 }));

test("a rule with only a quote is drawn by its chances", () => {
  const [result] = run({ name: "lottery", quote: lottery });
  expect(result.winners).toBe(3);
  expect(result.welfare).toBeCloseTo(1.5, 1);
});

test("a rule can say how its users bid", () => {
  const [result] = run({ name: "halved", quote: lottery, bid: (value) => value / 2 });
  expect(result.bidding).toBe("equilibrium");
  expect(result.userPayments).toBeCloseTo(result.welfare / 2, 9);
});

test("a rule that overwrites its bids does not change the users' values", () => {
  const [careless] = run({ name: "careless", quote: (auction) => lottery({ ...auction, bids: auction.bids.fill(0) }) });
  expect(careless.welfare).toBeCloseTo(1.5, 1);
});

const quoting = (changes) => ({ name: "mine", quote: (auction) => ({ ...lottery(auction), ...changes }) });

test.each([
  [undefined, /not a rule/],
  [{ name: "a\nb", quote: lottery }, /printable/],
  [{ name: "mine", quote: lottery, draw: 3 }, /draw is not a function/],
  [{ name: "mine", quote: lottery, nextTerms: () => {} }, /mine failed in nextTerms: it returned no terms/],
  [quoting({ minerRevenue: Number.NaN }), /mine failed in quote: minerRevenue is NaN/],
  [quoting({ price: [1] }), /price needs one number for each of the 10 bids/],
  [quoting({ allocation: Array(10).fill(2) }), /allocation\[0\] is 2/],
])("a faulty rule is named with its fault (%#)", (rule, message) => {
  expect(() => run(rule)).toThrow(message);
});
