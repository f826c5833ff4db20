import { expect, test } from "vitest";
import { dateAndTime, percent, whole } from "./format.ts";

test("amounts stay exact beyond 2^53", () => {
  expect(whole("9007199254740993")).toBe("9,007,199,254,740,993");
  expect(whole("-1234")).toBe("−1,234");
});

test("a chance is never rounded to a certainty", () => {
  const shown = [0, 1e-9, 0.000187, 0.71, 0.99996, 1, null].map(percent);
  expect(shown).toEqual(["0%", "<0.001%", "0.019%", "71.0%", ">99.9%", "100%", "–"]);
});

test("a time beyond any date shows as unknown", () => {
  expect(dateAndTime(Number.MAX_SAFE_INTEGER)).toBe("–");
});
