import { RULES } from "@softbid/mechanism";
import { expect, test } from "vitest";
import { aboutRule, familyOf, labelledTerms, roomOf } from "./rules.ts";

const market = { k: 10, maxBid: 1000, tick: 1 };
const bids = Float64Array.from({ length: 100 }, (_, index) => 901 + index);

test.for(RULES)("$name is explained, and none of its terms shows under its name in the code", (rule) => {
  const params = { mechanism: rule.name, blockSize: market.k };
  const first = rule.initialTerms(market, {});
  const auction = { ...market, terms: first, bids, tips: bids };
  const terms = rule.nextTerms(first, auction);
  const labels = labelledTerms(terms, aboutRule(params)).map(([label]) => label);
  expect(labels.filter((label) => label in terms)).toEqual([]);
  expect(aboutRule(params).winning).toMatch(/^[A-Z].*\.$/);

  const sold = rule.quote(auction).allocation.reduce((total, chance) => total + chance);
  expect(roomOf(params)).toBe(sold > market.k + 0.5 ? 2 * market.k : market.k);
});

test("a user's rule is not taken for ours, whatever it calls itself and its terms", () => {
  const params = { mechanism: "eip1559", blockSize: 10, ruleHash: "ab".repeat(32) };
  expect([familyOf(params), roomOf(params)]).toEqual(["own", 10]);
  expect(labelledTerms({ m: 2, track: 5 }, aboutRule(params))).toEqual([
    ["m", "2"],
    ["track", "5"],
  ]);
});
