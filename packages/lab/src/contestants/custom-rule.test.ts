import { expect, test } from "vitest";
import { compare } from "../compare/compare.ts";
import { compare as compareRules, ruleNamed } from "../public.ts";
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

const everyone = ({ bids }) => ({ allocation: bids.map(() => 1), price: bids.map((bid) => 2 * bid), minerRevenue: 0 });
const chargingAll = ({ bids }) => ({ won: bids.map((_, i) => Number(i === 0)), paid: bids });

test.each([
  [{ name: "fair", quote: lottery }, []],
  [{ name: "greedy", quote: everyone }, ["price-above-bid", "block-overfilled"]],
  [{ name: "stretchy", quote: everyone, elasticity: 4 }, ["price-above-bid"]],
  [quoting({ minerRevenue: 4 }), ["revenue-above-payments"]],
  [{ name: "all-pay", quote: lottery, draw: chargingAll }, ["loser-charged"]],
])("what a rule breaks is named, and it is then not called truthful (%#)", (rule, breaks) => {
  const [result] = compare([customContestant(rule)], uniformExperiment(10, 3, { auctions: 5 }));
  expect(result).toMatchObject({ breaks, bidding: breaks.length > 0 ? "assumed" : "truthful" });
  expect(result.warnings.filter((text) => text.endsWith("workable rule."))).toHaveLength(breaks.length);
});

test("a rule needs the cap if it looks at it, or says so", () => {
  const posted = (auction) => ({ ...lottery(auction), minerRevenue: auction.maxBid / 100 });
  const rules = [{ quote: lottery }, { quote: posted }, { quote: lottery, needsCap: true }];
  expect(rules.map((rule) => customContestant({ name: "mine", ...rule }).uncapped)).toEqual([true, false, false]);
});

test.each(["bayesian", "first-price", "eip1559", "backlog"])(
  "%s, wrapped, differs only in what was changed",
  async (name) => {
    const inner = ruleNamed(name);
    const halved = {
      ...inner,
      name: "halved",
      quote(auction) {
        const quote = inner.quote(auction);
        return { ...quote, minerRevenue: quote.minerRevenue / 2 };
      },
    };
    const market = { bidders: 40, blockSize: 5, patience: 9, auctions: 12, warmUp: 0 };
    const [plain, wrapped] = (await compareRules({ ...market, mechanisms: [name, halved] })).mechanisms;
    const { userPayments, welfare, terms, bidding, bidCap } = plain;
    expect(wrapped).toMatchObject({ userPayments, welfare, terms, bidding, bidCap, breaks: [] });
    expect(wrapped.minerRevenue / plain.minerRevenue).toBeCloseTo(0.5, 9);
  },
);

test("ruleNamed lists the rules when it knows none by that name", () => {
  expect(() => ruleNamed("vickrey")).toThrow(/Use one of bayesian, /);
});
