import { expect, test } from "vitest";
import { flagsOf } from "../about.ts";
import { sum } from "../amounts.ts";
import { fingerprintOf } from "../testing/rule-fingerprint.ts";
import { RULES, ruleNamed, TERM_LABELS } from "./index.ts";

// Taken from the first release's own source.
test.each([
  ["first-price", "06a0df9e289433dc"],
  ["second-price", "229337ed2b656bc7"],
  ["eip1559", "6ecc82e865e3ab11"],
  ["burning-second-price", "209e70bd1c5ee673"],
  ["monopolistic", "b90a124e6dead3e0"],
  ["rsop", "4bba643f13f8624a"],
  ["dynamic-posted-price", "b90f2966ef7e7c11"],
])("%s keeps the released bits on one-slot bids, under both rules versions", (name, released) => {
  expect([1, 2].map((version) => fingerprintOf(ruleNamed(name, version)))).toEqual([released, released]);
});

// Taken from the second release's own source.
test.each([
  ["plateau", "c5a966ff5f5813a6"],
  ["tipless", "0b308f3ec5cfcac4"],
  ["eip4844", "098b87469e1674dd"],
  ["aimd", "77ce5426fba549c2"],
  ["diluted-posted-price", "348c05a5fadfca0c"],
])("%s keeps the released bits under rules version 2", (name, released) => {
  expect(fingerprintOf(ruleNamed(name, 2))).toBe(released);
});

test.each(RULES.filter((rule) => rule.takesSizes))("$name gives sizes of 1 the bits of no sizes", (rule) => {
  expect(fingerprintOf(rule, { withSizes: true })).toBe(fingerprintOf(rule));
});

test.each(["plateau", "tipless", "eip4844", "aimd", "diluted-posted-price"])("%s needs rules version 2", (name) => {
  expect(ruleNamed(name).name).toBe(name);
  expect(() => ruleNamed(name, 1)).toThrow(/^rules version 1 has no mechanism .+ dynamic-posted-price$/);
});

test.for(RULES)("$name describes itself truly", (rule) => {
  const { about } = rule;
  const market = { k: 10, maxBid: 1000, tick: 1 };
  const first = rule.initialTerms(market, {});
  const bids = Float64Array.from({ length: 100 }, (_, index) => 901 + index);
  const auction = { ...market, terms: first, bids, tips: new Float64Array(100) };
  const quote = rule.quote(auction);
  const tipped = rule.quote({ ...auction, tips: bids });
  const accepts = (name) => {
    try {
      return Boolean(rule.initialTerms(market, { [name]: first[name] ?? 1 }));
    } catch {
      return false;
    }
  };
  const terms = Object.keys(rule.nextTerms(first, auction));
  expect(Object.keys(about.terms)).toEqual(expect.arrayContaining(terms));
  expect(terms.filter(accepts).sort()).toEqual(about.options.toSorted());
  for (const [name, label] of Object.entries(about.terms)) expect(TERM_LABELS.get(name)).toEqual(label);
  expect(Object.keys(flagsOf(quote))).toEqual(about.flags);
  expect(Math.ceil(sum(quote.allocation) / market.k - 0.01)).toBe(about.elasticity);
  expect(sum(tipped.price) > sum(quote.price)).toBe(about.bidding === "tips");
});
