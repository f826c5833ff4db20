import { expect, test } from "vitest";
import { compare } from "../public.ts";
import { comparisonPage } from "../report/pages.ts";

// test/edges/learning.test.ts has the other rules and settings, which take a second or more each.
test("under first-price, users learn to pay what theory says, and the report plots their bids", async () => {
  const comparison = await compare({ mechanism: "first-price", bidding: "learned" });
  const [result] = comparison.mechanisms;
  // 50 winners pay the mean of the 51st highest of 200 uniform values.
  expect(Math.abs(result.userPayments / ((50 * 150) / 201) - 1)).toBeLessThan(0.01);
  expect(result).toMatchObject({ bidding: "learned", warnings: [] });
  expect(result.regret).toBeLessThan(0.001);
  // The highest value bids the mean of the 50th highest of its 199 rivals.
  expect(result.strategy?.at(-1)?.bid).toBeCloseTo(150 / 200, 2);
  expect(comparisonPage(comparison)).toContain("The learned bid at each value, under first-price");
});
