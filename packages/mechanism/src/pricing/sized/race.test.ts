import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { largestGap, SHAPES, seededUniform, sum, uniformBids } from "../../testing/bids.ts";
import { HARD_PACKS, packOf } from "../../testing/packs.ts";
import { sizedPriceByConvolution, sizedPriceByEnumeration } from "../../testing/sized-references.ts";
import { SIZE_MIXES } from "../../testing/sizes.ts";
import { priceBids } from "../price-bids.ts";

const vectors = JSON.parse(readFileSync(new URL("../../../fixtures/sized.json", import.meta.url), "utf8")).filter(
  ({ rule }) => rule === "bayesian",
);
const soft = ({ bids, ...rest }) => priceBids(bids, { ...rest, h: 0, c: 1 / 3 });
const shapes = Object.values(SHAPES);

function expectReference(auction, indexes, reference) {
  const { allocation, price } = soft(auction);
  for (const i of indexes) {
    const expected = reference(auction, i);
    const where = `n = ${auction.bids.length}, k = ${auction.k}, m = ${auction.m}, bid ${i}`;
    expect(Math.abs(allocation[i] / expected.allocation - 1), where).toBeLessThan(5e-10);
    expect(Math.abs(price[i] - expected.price), where).toBeLessThan(5e-10);
  }
}

describe("reference vectors", () => {
  test("are all here", () => expect(vectors).toHaveLength(6));

  test.each(vectors)("$name", (vector) => {
    const { allocation, price, minerRevenue } = priceBids(Float64Array.from(vector.bids), vector);
    expect(largestGap(allocation, vector.allocation)).toBeLessThan(1e-9);
    expect(largestGap(price, vector.price)).toBeLessThan(1e-9);
    expect(Math.abs(minerRevenue - vector.minerRevenue) / Math.max(1, vector.minerRevenue)).toBeLessThan(1e-9);
  });
});

describe.each(Object.entries(SIZE_MIXES))("sizes: %s", (name, mix) => {
  const uniform = seededUniform(name.length);
  const bidsOf = (n) => shapes[Math.floor(uniform() * shapes.length)](n, Math.ceil(n / 4), uniform);

  test("match the sum over all orders of the draw", () => {
    for (let n = 2; n <= 6; n++) {
      for (const m of [0, 1e-9, 1, 4, 20]) {
        const sizes = mix(n, m > 1 ? 512 : 6, uniform);
        const k = Math.max(...sizes, Math.floor(sum(sizes) * uniform()));
        expectReference({ bids: bidsOf(n), sizes, k, m }, [0, n - 1], sizedPriceByEnumeration);
      }
    }
  });

  test.each([
    [30, 100, 0.3, 4],
    [40, 12, 0.95, 20],
    [120, 20, 0.1, 20],
    [250, 4, 0.1, 1],
  ])("match a direct convolution on %d bids of up to %d slots", (n, largest, share, m) => {
    const sizes = mix(n, largest, uniform);
    const k = Math.max(...sizes, Math.floor(share * sum(sizes)));
    expectReference({ bids: bidsOf(n), sizes, k, m }, [n % 3 ? 0 : n - 1], sizedPriceByConvolution);
  });
});

test.each(Object.keys(SHAPES))("%s bids that all take 7 slots are priced as if each took one", (shape) => {
  for (const [n, winners, m] of [
    [3000, 700, 4],
    [600, 590, 20],
  ]) {
    const bids = SHAPES[shape](n, winners, seededUniform(1));
    const sized = soft({ bids, k: 7 * winners, m, sizes: new Uint16Array(n).fill(7) });
    const plain = soft({ bids, k: winners, m });
    expect(largestGap(sized.allocation, plain.allocation)).toBeLessThan(1e-9);
    expect(largestGap(sized.price, plain.price)).toBeLessThan(1e-9);
  }
});

test.each(Object.keys(HARD_PACKS))("a full pack of %s fills k slots, at prices from 0 to the bid", (name) => {
  const { bids, sizes, k, m } = packOf(HARD_PACKS[name]);
  const { allocation, price } = soft({ bids, sizes, k, m });
  expect(sum(allocation.map((chance, i) => chance * sizes[i])) / k).toBeCloseTo(1, 9);
  expect(price.every((amount, i) => amount >= 0 && amount <= bids[i])).toBe(true);
});

describe("priceBids", () => {
  const bids = uniformBids(300, seededUniform(2));
  const parameters = { k: 40, m: 4, h: 0.1, c: 0.3 };
  const sizes = SIZE_MIXES.mainnet(300, 40, seededUniform(3));

  test("gives sizes of one slot each the bits of no sizes", () => {
    expect(priceBids(bids, { ...parameters, sizes: Array(300).fill(1) })).toEqual(priceBids(bids, parameters));
  });

  test.each([Array, Float64Array, Uint8Array])("takes sizes in any array", (kind) => {
    expect(priceBids(bids, { ...parameters, sizes: kind.from(sizes) })).toEqual(
      priceBids(bids, { ...parameters, sizes }),
    );
  });

  test("lets all win for free when they fit", () => {
    const priced = priceBids(Float64Array.of(0.3, 1), { ...parameters, sizes: [30, 10] });
    expect(priced).toEqual({ allocation: Float64Array.of(1, 1), price: Float64Array.of(0, 0), minerRevenue: 0 });
  });

  test("changes the revenue by just what a bid adds to its own payment", () => {
    const [priced, unpaid] = [0.1, 0].map((h) => priceBids(bids, { ...parameters, h, sizes }));
    for (const i of [0, 1, sizes.indexOf(40)]) {
      const added = sizes[i] * priced.allocation[i] * (priced.price[i] - unpaid.price[i]);
      const without = priceBids(bids.with(i, 0), { ...parameters, sizes });
      expect(priced.minerRevenue - without.minerRevenue).toBeCloseTo(added, 10);
    }
  });

  test.each([
    [[1, 0], "sizes[1] must be a whole number from 1 to 40, not 0"],
    [[1.5, 1], "sizes[0] must be a whole number from 1 to 40, not 1.5"],
    [[1, 41], "not 41"],
    [[1, "2"], 'not "2"'],
    [[1, Number.NaN], "not NaN"],
    [[1], "one size for each of the 2 bids, not 1"],
    [3, "sizes must be an array"],
    [null, "sizes must be an array"],
  ])("refuses sizes of %j", (wrong, message) => {
    expect(() => priceBids(Float64Array.of(0.3, 1), { ...parameters, sizes: wrong })).toThrow(message);
  });

  test("refuses at once sizes too fine to price", () => {
    const huge = { ...parameters, k: 3e7, sizes: [2e7, 2e7 + 1] };
    expect(() => priceBids(Float64Array.of(0.3, 1), huge)).toThrow("Count them, and k, in larger slots");
  });
});
