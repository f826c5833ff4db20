import { expect, test } from "vitest";
import { priceBids } from "../../pricing/price-bids.ts";
import { seededUniform, sum, uniformBids } from "../../testing/bids.ts";
import { drawWinners } from "./draw.ts";

const bids = Float64Array.of(0, 0.15, 0.4, 0.4, 0.65, 0.9, 1);
const DRAWS = 40_000;

function* lucks(seed) {
  const uniform = seededUniform(seed);
  for (let draw = 0; draw < DRAWS; draw++) yield uniformBids(bids.length, uniform);
}

test.each([
  [1, 4],
  [3, 4],
  [6, 1],
  [2, 0],
  [3, 20],
])("with k = %d and m = %d, bids win as often as their allocation says", (k, m) => {
  const wins = new Float64Array(bids.length);
  for (const luck of lucks(1)) {
    for (const [i, won] of drawWinners(bids, k, m, (i) => luck[i]).entries()) wins[i] += won;
  }
  expect(sum(wins)).toBe(k * DRAWS);
  for (const [i, chance] of priceBids(bids, { k, m, h: 0, c: 1 }).allocation.entries()) {
    expect(Math.abs(wins[i] - chance * DRAWS)).toBeLessThan(4 * Math.sqrt(DRAWS * chance * (1 - chance)) + 1);
  }
});

test("at h = 0, a bid's expected payment is the mean of the lowest bid that would still have won", () => {
  const [k, m, own] = [3, 4, 4];
  let total = 0;
  for (const luck of lucks(2)) {
    if (!drawWinners(bids, k, m, (i) => luck[i])[own]) continue;
    const rivals = bids.map((bid, i) => (i === own ? Infinity : -Math.log(luck[i]) / Math.exp(m * bid))).sort();
    total += Math.max(0, Math.log(-Math.log(luck[own]) / rivals[k - 1]) / m);
  }
  const { allocation, price } = priceBids(bids, { k, m, h: 0, c: 1 });
  // Each term lies in [0, 0.65], so its deviation is at most 0.325.
  expect(Math.abs(total / DRAWS - allocation[own] * price[own])).toBeLessThan((4 * 0.325) / Math.sqrt(DRAWS));
});

test("a dead heat goes to the earlier bids", () => {
  const won = drawWinners(Float64Array.of(0.2, 0.5, 0.5, 0.5, 0.9), 3, 4, () => 0.5);
  expect([...won]).toEqual([0, 1, 1, 0, 1]);
});

test.each([0, 2, 3])("%d bids for 3 slots all win", (n) => {
  expect(drawWinners(new Float64Array(n), 3, 4, () => 0.5)).toEqual(new Uint8Array(n).fill(1));
});
