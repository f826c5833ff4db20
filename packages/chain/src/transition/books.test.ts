import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { openBooks, payMiner } from "./books.ts";
import { roundPrice, roundRevenue } from "./rounding.ts";

test.each([
  [30n, false, { balance: 40n, stake: 100n, rewards: 10n, burnt: -30n }],
  [-4n, false, { balance: 6n, stake: 100n, rewards: 10n, burnt: 4n }],
  [-10n, false, { balance: 0n, stake: 100n, rewards: 10n, burnt: 10n }],
  [-35n, false, { balance: 0n, stake: 75n, rewards: 10n, burnt: 35n }],
  [-110n, false, { balance: 0n, stake: 0n, rewards: 10n, burnt: 110n }],
  [-111n, false, { balance: 0n, stake: 0n, rewards: 10n, burnt: 110n }],
  [30n, true, { balance: 0n, stake: 100n, rewards: 0n, burnt: 0n }],
  [-35n, true, { balance: 0n, stake: 65n, rewards: 0n, burnt: 35n }],
  [-500n, true, { balance: 0n, stake: 0n, rewards: 0n, burnt: 100n }],
])("a reward of 10 and a revenue of %i on a stake of 100, when slashed is %s", (revenue, slashed, expected) => {
  const { chain } = new ScriptedChain({ stake: 100n });
  const books = openBooks(chain);
  const paid = payMiner(books, 0, { reward: 10n, revenue }, slashed);
  const { balance } = books.accounts.edit(chain.validators.members[0].address);
  expect({ balance, stake: books.validators[0].stake, rewards: books.rewards, burnt: books.burnt }).toEqual(expected);
  expect(paid).toEqual({ reward: expected.rewards, revenue: -expected.burnt });
});

test.each([
  [4, 10n, 4n],
  [4.001, 10n, 5n],
  [9.5, 10n, 10n],
  [10.000001, 10n, 10n],
  [1e-12, 0n, 0n],
  [-0.5, 10n, 0n],
  [-2.9, 10n, -2n],
])("a price of %d on a bid of %i rounds to %i", (price, bid, rounded) => {
  expect(roundPrice(price, bid)).toBe(rounded);
});

test.each([
  [4, 4n],
  [4.999, 4n],
  [-0.001, -1n],
  [-3, -3n],
])("a revenue of %d rounds to %i", (revenue, rounded) => {
  expect(roundRevenue(revenue)).toBe(rounded);
});
