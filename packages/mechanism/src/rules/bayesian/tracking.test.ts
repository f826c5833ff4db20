import { describe, expect, test } from "vitest";
import { seededUniform, twoLevelBids, uniformBids } from "../../testing/bids.ts";
import { VERSION_1_BAYESIAN_RULES } from "../../testing/open.ts";
import { bayesian, bayesianPaper } from "./rules.ts";

const market = { k: 50, maxBid: 1, tick: 0 };
const repeat = (count, make) => Array.from({ length: count }, make);

function honest(count, seed, { n = 200, top = 1 } = {}) {
  const uniform = seededUniform(seed);
  return repeat(count, () => ({ bids: uniformBids(n, uniform).map((bid) => top * bid) }));
}

/** As on a chain, an auction's terms are fixed before the one just before it has settled. */
function run(packs, rule = bayesian) {
  let latest = rule.initialTerms(market, {});
  let fixed = latest;
  return packs.map((pack) => {
    const auction = { ...market, terms: fixed, tips: new Float64Array(pack.bids.length), ...pack };
    const { allocation, price, minerRevenue } = rule.quote(auction);
    fixed = latest;
    latest = rule.nextTerms(latest, auction);
    const fees = price.reduce((total, each, i) => total + each * allocation[i] * (pack.sizes?.[i] ?? 1), 0);
    return { minerRevenue, fees, c: latest.c };
  });
}

const total = (auctions, field) => auctions.reduce((sum, auction) => sum + auction[field], 0);
const revenueAfter = (packs, rule = bayesian) =>
  total(run([...packs, ...honest(12, 1)], rule).slice(-12), "minerRevenue");

describe("after 30 idle auctions", () => {
  const FREE = {
    "zero bids": { bids: new Float64Array(100) },
    "bids of one base unit": { bids: new Float64Array(100).fill(1e-6) },
    "bids of a twentieth of the cap": { bids: new Float64Array(100).fill(0.05) },
    "one maximal bid among 99 zeros": { bids: twoLevelBids(100, 1, 1, 0) },
  };

  test.each(Object.keys(FREE))("of %s, 12 honest ones pay miners within a tenth of honest", (name) => {
    const share = revenueAfter(repeat(30, () => FREE[name])) / revenueAfter([]);
    expect(Math.abs(share - 1)).toBeLessThan(0.1);
  });

  test("of zero bids, miners of version 1 still lose money", () => {
    const idle = repeat(30, () => FREE["zero bids"]);
    expect(revenueAfter(idle, VERSION_1_BAYESIAN_RULES[0])).toBeLessThan(0);
  });

  test.each([
    [100, 5, 1],
    [100, 20, 0.5],
    [2000, 5, 1],
    [100, 100, 0.2],
    [100, 100, 1],
  ])("of %d bids, %d of them %d and the rest 0, miners gain or lose less than those bids paid", (n, count, high) => {
    const attack = repeat(30, () => ({ bids: twoLevelBids(n, count, high, 0) }));
    expect(Math.abs(revenueAfter(attack) - revenueAfter([]))).toBeLessThan(total(run(attack), "fees"));
  });
});

test.each([
  [100, 0],
  [256, 0.01],
  [1900, 0],
])("%d bids of %d, added to 30 honest auctions, leave the next 12 within a tenth of honest", (count, low) => {
  const before = honest(34, 2);
  const pad = ({ bids }) => ({ bids: Float64Array.of(...bids, ...repeat(count, () => low)) });
  const padded = [...before.slice(0, 4), ...before.slice(4).map(pad)];
  expect(Math.abs(revenueAfter(padded) / revenueAfter(before) - 1)).toBeLessThan(0.1);
});

describe.each([bayesian, bayesianPaper])("under $name, c follows honest demand", (rule) => {
  const settledC = (packs) => total(run(packs, rule).slice(-20), "c") / 20;

  // Uniform bids up to `top` have a mean square of top²/3.
  test.each([
    [0.5, 50],
    [0.3, 130],
  ])("down to bids below %d, within %d auctions", (top, count) => {
    expect(settledC(honest(count, 3, { top })) / ((top * top) / 3)).toBeCloseTo(1, 1);
  });

  test("and up again, in a larger crowd", () => {
    expect(settledC([...honest(40, 4, { top: 0.5 }), ...honest(50, 5, { n: 600 })]) * 3).toBeCloseTo(1, 1);
  });
});

test("c follows a lasting influx of low bids in the end", () => {
  const { c } = run([...honest(5, 6), ...honest(300, 7, { n: 300, top: 0.8 })]).at(-1);
  expect(c / (0.64 / 3)).toBeCloseTo(1, 1);
});
