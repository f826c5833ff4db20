import { expect, test } from "vitest";
import { simulate } from "../public.ts";

test("each user has a row under each rule, whether it won, gave up or turned away", async () => {
  const cohorts = [[5, 3, { value: 9, balkPrice: 0 }], [1], [2]];
  const options = { demand: ({ auction }) => cohorts[auction - 1], auctions: 3, blockSize: 1, patience: 1 };
  const { rows } = await simulate({ ...options, mechanisms: ["second-price", "eip1559"], per: "user" });
  const under = (rule) => rows.filter(({ name }) => name === rule);
  expect(
    under("second-price").map(({ user, auction, value, wait, price }) => [user, auction, value, wait, price]),
  ).toEqual([
    [1, 1, 5, 1, 3],
    [2, 1, 3, null, null],
    [3, 1, 9, 0, 5],
    [4, 2, 1, null, null],
    [5, 3, 2, 0, 1],
  ]);
  expect(under("eip1559").map(({ bid }) => bid)).toEqual([5, 3, null, 1, 2]);
});
