import { beforeAll, describe, expect, test } from "vitest";
import { loadSimulator } from "./simulator/bundle.ts";
import { EVENTS } from "./simulator/events.ts";
import { MUTATIONS } from "./simulator/mutations.ts";
import { describeFailure, frequencyOf } from "./simulator/summary.ts";

const seedsUpTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

async function inTurn(seeds, run) {
  const results = [];
  for (const seed of seeds) results.push(await run(seed));
  return results;
}

describe("250 seeds, and the next 80 that vote for changes", () => {
  let runs = [];
  let changing = [];
  beforeAll(async () => {
    const { runSeed, scenarioOf } = await loadSimulator();
    const votes = (seed) => scenarioOf(seed).agenda.motions.length > 0;
    runs = await inTurn([...seedsUpTo(250), ...seedsUpTo(1000).slice(250).filter(votes).slice(0, 80)], runSeed);
    changing = runs.filter(({ seed }) => votes(seed));
  });

  test("pass every check", () => {
    expect(runs.filter(({ failure }) => failure).map(describeFailure)).toEqual([]);
  });

  test("include 200 with 4 or 7 validators, and some with only one", () => {
    const withSize = (size) => runs.filter(({ validators }) => validators === size).length;
    expect(withSize(4) + withSize(7)).toBeGreaterThanOrEqual(200);
    expect(withSize(7)).toBeGreaterThanOrEqual(50);
    expect(withSize(1)).toBeGreaterThanOrEqual(3);
  });

  test.each([
    ["handover", 0.35],
    ["parameters set", 0.3],
    ["lapse by objection", 0.15],
    ["first key", 0.08],
  ])("have a fair share of %s", (event, share) => {
    expect(frequencyOf(changing, event).runs).toBeGreaterThan(share * changing.length);
  });

  test("reach every fault and every rare path at least five times each", () => {
    const rare = Object.values(EVENTS).flatMap((events) => events.filter((event) => frequencyOf(runs, event).runs < 5));
    expect(rare).toEqual([]);
  });
});

test("a seed replays its run exactly, whatever ran before it and whether or not it is traced", async () => {
  const [one, other] = [await loadSimulator(), await loadSimulator()];
  const traced = async ({ runSeed }, seed) => {
    const lines = [];
    return { run: await runSeed(seed, (line) => lines.push(line)), trace: lines.join("\n") };
  };
  const firstOf = (kind, count) =>
    seedsUpTo(100)
      .filter((seed) => one.scenarioOf(seed).kind === kind)
      .slice(0, count);
  const seeds = [...firstOf("storm", 5), ...firstOf("siege", 3)];
  const forwards = await inTurn(seeds, (seed) => traced(one, seed));
  const backwards = await inTurn(seeds.toReversed(), (seed) => traced(other, seed));
  expect(backwards.toReversed()).toEqual(forwards);
  expect(await inTurn(seeds, one.runSeed)).toEqual(forwards.map(({ run }) => run));
  expect(new Set(forwards.map(({ trace }) => trace.replace(/.*\n/, ""))).size).toBe(seeds.length);
});

describe("a product without", () => {
  // Any change to the product reshuffles the runs, so this searches rather than naming a seed.
  test.each(Object.entries(MUTATIONS))("%s fails a check", async (_, mutation) => {
    const { runSeed, scenarioOf } = await loadSimulator(mutation);
    const { caughtBy, needs = ({ kind }) => kind === "storm" } = mutation;
    let check = "";
    for (let seed = 1; seed <= 100_000 && check !== caughtBy; seed++) {
      if (needs(scenarioOf(seed))) check = (await runSeed(seed)).failure?.check;
    }
    expect(check).toBe(caughtBy);
  });

  test("code that is not there cannot be built", async () => {
    const mutation = { ...MUTATIONS["locking-rule"], find: "no such code" };
    await expect(loadSimulator(mutation)).rejects.toThrow("exactly once");
  });
});
