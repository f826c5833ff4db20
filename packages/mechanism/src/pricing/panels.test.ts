import { expect, test } from "vitest";
import { largestGap, SHAPES, seededUniform, twoLevelBids, uniformBids } from "../testing/bids.ts";
import { fieldOfSingles } from "./field.ts";
import { condense, SMALLEST_CROWD, spread } from "./panels.ts";
import { runRace } from "./race.ts";

function expectSameAsSingles(bids, k, m) {
  const panels = condense(bids, m);
  const condensed = spread(bids, panels, runRace(panels.field, k, m));
  const singles = runRace(fieldOfSingles(bids), k, m);
  const ratios = condensed.allocation.map((chance, i) => chance / singles.allocation[i]);
  expect(largestGap(ratios, new Float64Array(bids.length).fill(1)), `k = ${k}, m = ${m}`).toBeLessThan(1e-10);
  expect(largestGap(condensed.price, singles.price), `k = ${k}, m = ${m}`).toBeLessThan(1e-10);
}

test.each(Object.entries(SHAPES))("condensed %s bids get the prices that they get one by one", (_, shape) => {
  const uniform = seededUniform(1);
  const n = 2800;
  for (const k of [1, 10, n / 2, n - 10, n - 1]) {
    for (const m of k === n / 2 ? [0.2, 4, 20] : [uniform() < 0.5 ? 4 : 20])
      expectSameAsSingles(shape(n, k, uniform), k, m);
  }
});

test("the smallest crowd is exact for every k, at either edge of its panel", () => {
  for (const level of [0, 0.06249]) {
    for (let k = 1; k < SMALLEST_CROWD + 2; k++) {
      expectSameAsSingles(twoLevelBids(SMALLEST_CROWD + 2, 2, 0.3, level), k, 4);
    }
  }
});

test("the race sees the same number of levels however many bids there are", () => {
  const levelsAt = (n) => condense(uniformBids(n, seededUniform(2)), 4).field.levels.length;
  expect([levelsAt(5_000), levelsAt(500_000)]).toEqual([160, 160]);
});
