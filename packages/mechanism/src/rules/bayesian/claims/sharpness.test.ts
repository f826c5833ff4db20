import { expect, test } from "vitest";
import { priceBids } from "../../../pricing/price-bids.ts";
import { largestGap } from "../../../testing/bids.ts";

const soft = (bids, k, m) => priceBids(bids, { k, m, h: 0, c: 1 / 3 });
const descending = (values) => values.toSorted((a, b) => b - a);

test.each([
  [1, Float64Array.of(1, 0.4, 0, 0)],
  [3, Float64Array.of(1, 0.98, 0.95, 0.4, 0, 0)],
])("as m grows, %d slots go to the top bids at the highest losing bid", (k, bids) => {
  const won = bids.map((_, i) => (i < k ? 1 : 0));
  const gaps = [2, 5, 10, 15, 20].map((m) => {
    const { allocation, price } = soft(bids, k, m);
    const payments = allocation.map((chance, i) => chance * price[i]);
    return Math.max(
      largestGap(allocation, won),
      largestGap(
        payments,
        won.map((wins) => wins * bids[k]),
      ),
    );
  });
  expect(gaps).toEqual(descending(gaps));
  expect(gaps.at(-1)).toBeLessThan(1e-3);
});

test("as m shrinks, the auction becomes a free lottery, within m", () => {
  const bids = Float64Array.of(1, 0.7, 0.4, 0.1, 0);
  for (const m of [1, 1e-2, 1e-4, 1e-8]) {
    const { allocation, price } = soft(bids, 2, m);
    expect(largestGap(allocation, new Float64Array(5).fill(2 / 5))).toBeLessThan(m);
    expect(largestGap(price, new Float64Array(5))).toBeLessThan(m);
  }
});
