import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { largestGap, SHAPES, seededUniform, sum, twoLevelBids, uniformBids } from "../testing/bids.ts";
import { priceByConvolution, priceByEnumeration } from "../testing/references.ts";
import { priceBids } from "./price-bids.ts";

const vectors = JSON.parse(readFileSync(new URL("../../fixtures/mechanism.json", import.meta.url), "utf8"));
const soft = (bids, k, m) => priceBids(bids, { k, m, h: 0, c: 1 / 3 });
const shapes = Object.entries(SHAPES);

function expectReference(bids, k, m, indexes, reference) {
  const { allocation, price } = soft(bids, k, m);
  for (const i of indexes) {
    const expected = reference(bids, i, k, m);
    const where = `n = ${bids.length}, k = ${k}, m = ${m}, bid ${i}`;
    // The price divides by the allocation, so even a tiny allocation needs all its digits.
    expect(Math.abs(allocation[i] / expected.allocation - 1), where).toBeLessThan(1e-10);
    expect(Math.abs(price[i] - expected.price), where).toBeLessThan(1e-10);
  }
}

describe("reference vectors", () => {
  test("are all here", () => expect(vectors).toHaveLength(14));

  test.each(vectors)("$name", (vector) => {
    const perBid = (values) => Float64Array.from(vector.counts.flatMap((count, d) => Array(count).fill(values[d])));
    const { allocation, price, minerRevenue } = priceBids(perBid(vector.bids), vector);
    expect(largestGap(allocation, perBid(vector.allocation))).toBeLessThan(1e-9);
    expect(largestGap(price, perBid(vector.price))).toBeLessThan(1e-9);
    const revenueScale = Math.max(1, Math.abs(vector.minerRevenue));
    expect(Math.abs(minerRevenue - vector.minerRevenue) / revenueScale).toBeLessThan(1e-9);
  });
});

describe.each(shapes)("%s bids", (_, shape) => {
  test("match the sum over all orders of the draw", () => {
    const uniform = seededUniform(1);
    for (let n = 2; n <= 6; n++) {
      for (let k = 1; k < n; k++) {
        for (const m of [0, 1e-9, 1, 4, 20])
          expectReference(shape(n, k, uniform), k, m, [0, n - 1], priceByEnumeration);
      }
    }
  });

  test("match a direct convolution", () => {
    const uniform = seededUniform(2);
    const cases = [
      [30, 15, 4],
      [40, 39, 20],
      [90, 30, 20],
      [400, 1, 20],
      [400, 10, 0.1],
      [200, 50, 4],
    ];
    for (const [n, k, m] of cases) expectReference(shape(n, k, uniform), k, m, [0, n - 1], priceByConvolution);
  });

  test("fill exactly k slots, at prices from 0 to the bid", () => {
    const uniform = seededUniform(3);
    for (const n of [12, 400, 4000]) {
      for (const k of [1, 10, n / 4, n - 10, n - 1]) {
        for (const m of [0.01, 4, 20]) {
          const bids = shape(n, k, uniform);
          const { allocation, price } = soft(bids, k, m);
          expect(Math.abs(sum(allocation) / k - 1), `n = ${n}, k = ${k}, m = ${m}`).toBeLessThan(1e-10);
          expect(bids.every((bid, i) => price[i] >= 0 && price[i] <= bid)).toBe(true);
          expect(allocation.every((chance) => chance > 0 && chance <= 1)).toBe(true);
        }
      }
    }
  });
});

test.each([0.5, 4, 20])("one slot among a million bids follows the softmax formula at m = %d", (m) => {
  const bids = uniformBids(1_000_000, seededUniform(4));
  const total = sum(bids.map((bid) => Math.exp(m * bid)));
  const { allocation, price } = soft(bids, 1, m);
  for (let i = 0; i < bids.length; i += 9973) {
    const chance = Math.exp(m * bids[i]) / total;
    const surplus = -Math.log1p(-Math.expm1(m * bids[i]) / total) / m;
    expect(allocation[i] / chance).toBeCloseTo(1, 10);
    expect(price[i]).toBeCloseTo(bids[i] - surplus / chance, 10);
  }
});

test("h moves payments and revenue as the rule's double sums say", () => {
  const bids = uniformBids(9, seededUniform(5));
  const [k, m, h, c] = [3, 2, 0.7, 0.2];
  const squares = Array.from(bids, (bid) => bid * bid);
  const base = soft(bids, k, m);
  const { allocation, price, minerRevenue } = priceBids(bids, { k, m, h, c });
  const variation = squares.map((own, i) => -0.5 * h * own * (sum(squares.toSpliced(i, 1)) / (c * 8) - 1));
  const pairs = sum(squares.map((own, i) => own * sum(squares.slice(i + 1))));
  expect(allocation).toEqual(base.allocation);
  for (const i of bids.keys()) expect(allocation[i] * (price[i] - base.price[i])).toBeCloseTo(variation[i], 13);
  expect(minerRevenue).toBeCloseTo(0.5 * h * (sum(squares) - pairs / (c * 8)), 13);
});

describe("edges", () => {
  const parameters = { k: 3, m: 4, h: 0.5, c: 1 / 3 };

  test.each([0, 1, 3])("%d bids for 3 slots all win and pay nothing", (n) => {
    expect(priceBids(new Float64Array(n).fill(0.9), parameters)).toEqual({
      allocation: new Float64Array(n).fill(1),
      price: new Float64Array(n),
      minerRevenue: 0,
    });
  });

  test.each([Number.MIN_VALUE, 1e-200, 1e-16, 1e-13])("m = %d is a lottery", (m) => {
    for (const n of [4, 400]) {
      const { allocation, price } = soft(uniformBids(n, seededUniform(6)), n / 4, m);
      expect(largestGap(allocation, new Float64Array(n).fill(0.25))).toBeLessThan(1e-10);
      expect(largestGap(price, new Float64Array(n))).toBeLessThan(1e-10);
    }
  });

  test("the bids are left as they were", () => {
    const bids = twoLevelBids(6, 2, 0.25, 0.75);
    priceBids(bids, parameters);
    expect(bids).toEqual(twoLevelBids(6, 2, 0.25, 0.75));
  });

  test("an array from another realm is accepted", () => {
    const { allocation } = priceBids(runInNewContext("new Float64Array(6)"), parameters);
    expect(allocation[0]).toBeCloseTo(0.5, 10);
  });

  test.each([
    [{ k: 0 }, "k must be a whole number of at least 1, not 0"],
    [{ k: 1.5 }, "k must be a whole number"],
    [{ m: 21 }, "m must be a number from 0 to 20, not 21"],
    [{ m: "4" }, 'm must be a number from 0 to 20, not "4"'],
    [{ h: -1 }, "h must be"],
    [{ h: Infinity }, "h must be"],
    [{ c: 0 }, "c must be"],
    [{ c: undefined }, "c must be"],
  ])("%o is refused", (change, message) => {
    expect(() => priceBids(new Float64Array(5), { ...parameters, ...change })).toThrow(message);
  });

  test.each([-0.1, 1.1, Number.NaN])("a bid of %d is refused with its index", (bid) => {
    expect(() => priceBids(Float64Array.of(0.5, bid), parameters)).toThrow("bids[1] must be from 0 to 1");
  });

  test("a plain array is refused with the remedy", () => {
    expect(() => priceBids([0.5], parameters)).toThrow("Float64Array.from");
  });
});
