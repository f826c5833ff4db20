import { describe, expect, test } from "vitest";
import { LAB_RULE_NAMES, loadContestant } from "../contestants/contestant.ts";
import { expectedRivalBelow } from "../contestants/equilibrium.ts";
import { empiricalDistribution } from "../demand/distributions.ts";
import { simulate } from "../market/simulate.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { compare } from "./compare.ts";

async function run(names, experiment) {
  const contestants = await Promise.all(names.map((name) => loadContestant(name, experiment)));
  return Object.fromEntries(compare(contestants, experiment).map((result) => [result.name, result]));
}

describe("400 uniform bids for 100 slots", async () => {
  const results = await run(LAB_RULE_NAMES, uniformExperiment(400, 100));
  const perSlot = (name) => results[name].minerRevenue / 100;
  // The i-th highest of 400 uniform values is (401 − i)/401 on average.
  const topValues = (from, to) => ((to - from + 1) * (401 - (from + to) / 2)) / 401;

  test("bayesian pays the miner about 0.056 a slot, 18 times what bayesian-paper does", () => {
    expect(Math.abs(perSlot("bayesian") - 0.056)).toBeLessThan(0.001);
    expect(Math.floor(perSlot("bayesian") / perSlot("bayesian-paper"))).toBe(18);
  });

  test.each(["first-price", "second-price", "monopolistic"])("%s earns the 101st value at equilibrium", (name) => {
    expect(perSlot(name)).toBeCloseTo(topValues(101, 101), 2);
    expect(results[name].welfareShare).toBeGreaterThan(0.998);
  });

  test("the other rules earn what their definitions give", () => {
    expect(perSlot("soft-second-price")).toBe(0);
    expect(perSlot("eip1559")).toBeLessThan(1e-8);
    expect(results.eip1559.winners).toBeCloseTo(100, 0);
    expect(perSlot("burning-second-price")).toBeCloseTo(topValues(51, 100) / 100, 2);
    expect(perSlot("lp-posted-price")).toBeCloseTo(0.5 / 4, 9);
    expect(results.rsop.optimalWelfare / 100).toBeCloseTo(topValues(1, 100) / 100, 2);
  });

  test("what users pay goes to the miner or is burnt", () => {
    for (const { userPayments, minerRevenue, burnt } of Object.values(results)) {
      expect(minerRevenue + burnt).toBeCloseTo(userPayments, 9);
    }
    expect(results.rsop.burnt).toBe(0);
  });
});

test("against r rivals for one slot, a uniform value v shades to v·r/(r + 1)", () => {
  const bidAt = expectedRivalBelow((rank) => rank, 4, 1);
  for (const value of [0.1, 0.5, 1]) expect(bidAt(value)).toBeCloseTo(0.8 * value, 5);
});

test("first-price keeps revenue equivalence when values tie", async () => {
  // Three bidders with values 0 or 1: the second value is 1 half of the time.
  const distribution = empiricalDistribution(Float64Array.of(0, 1));
  const results = await run(["first-price"], uniformExperiment(3, 1, { distribution, auctions: 1500 }));
  expect(Math.abs(results["first-price"].minerRevenue - 0.5)).toBeLessThan(0.025);
});

test("users of eip1559 tip while a shock congests the block, and not before", async () => {
  const experiment = uniformExperiment(200, 50, { shock: 4, auctions: 30 });
  const records = [...simulate(await loadContestant("eip1559", experiment), experiment)];
  expect(Math.max(...records.slice(0, 10).map(({ minerRevenue }) => minerRevenue))).toBeLessThan(1e-6);
  // The 100 slots clear at the 101st of 800 values, and the miner gets all of that above the base fee.
  const { minerRevenue, terms } = records[10];
  expect(minerRevenue / 100 + terms.baseFee).toBeCloseTo(700 / 801, 2);
});

test("about 95% of confidence intervals hold the true mean", async () => {
  let held = 0;
  for (let seed = 0; seed < 300; seed++) {
    const results = await run(["second-price"], uniformExperiment(9, 2, { auctions: 40, seed }));
    const { minerRevenue, margins } = results["second-price"];
    if (Math.abs(minerRevenue - 2 * 0.7) <= margins.minerRevenue) held++;
  }
  expect(held).toBeGreaterThan(272);
  expect(held).toBeLessThan(297);
});

test("replaying the same blocks again does not narrow the interval", async () => {
  const pairs = [
    [0.1, 0.9],
    [5, 0.3],
    [0.5, 0.6],
    [0.2, 0.7],
    [0.4, 0.8],
  ];
  const blocks = pairs.map((pair) => ({ values: Float64Array.from(pair) }));
  for (const auctions of [5, 300]) {
    const result = (await run(["second-price"], uniformExperiment(2, 1, { blocks, auctions })))["second-price"];
    expect(result.minerRevenue).toBeCloseTo(0.3, 9);
    expect(result.margins.minerRevenue).toBeCloseTo((2.776 * Math.sqrt(0.1 / 4)) / Math.sqrt(5), 9);
    expect(result.welfare).toBeCloseTo((0.9 + 5 + 0.6 + 0.7 + 0.8) / 5, 9);
  }
});
