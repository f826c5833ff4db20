import { expect, test } from "vitest";
import { DISTRIBUTIONS, empiricalDistribution, meanSquare } from "./distributions.ts";

test.each(Object.keys(DISTRIBUTIONS))("%s rises with rank, from 0 or above", (name) => {
  const values = Array.from({ length: 1001 }, (_, step) => DISTRIBUTIONS[name](step / 1000));
  expect(values.every((value, i) => value >= (values[i - 1] ?? 0))).toBe(true);
});

test("mean squares match their closed forms", () => {
  expect(meanSquare(DISTRIBUTIONS.uniform, 1)).toBeCloseTo(1 / 3, 9);
  expect(meanSquare(DISTRIBUTIONS.exponential, 1)).toBeCloseTo((2 * (0.9 - 0.1 * Math.LN10)) / Math.LN10 ** 2, 8);
  expect(meanSquare(empiricalDistribution(Float64Array.of(9, 1, 2, 0)), 4)).toBeCloseTo((16 + 1 + 4) / 16 / 4, 9);
});

test("the lognormal has σ = 1", () => {
  expect(Math.log(DISTRIBUTIONS.lognormal(0.975) / DISTRIBUTIONS.lognormal(0.5))).toBeCloseTo(1.96, 2);
});
