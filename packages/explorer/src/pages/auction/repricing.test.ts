import { expect, test } from "vitest";
import { gainCurve, pricingOf, repricesAlike } from "./repricing.ts";

// With two bids, one slot and m = 1, the chance is a logistic curve and the surplus is its integral.
const chance = (own, other) => 1 / (1 + Math.exp(other - own));
const surplus = (own, other) => Math.log((Math.exp(own) + Math.exp(other)) / (1 + Math.exp(other)));

const CAP = 1e6;
const offer = (own, other) => ({
  bid: `${own * CAP}`,
  allocation: chance(own, other),
  price: `${Math.ceil(CAP * (own - surplus(own, other) / chance(own, other)))}`,
});
const auction = { maxBid: `${CAP}`, k: 1, m: 1, h: 0, c: 0.3, bids: [offer(0.75, 0.25), offer(0.25, 0.75)] };

test("the gain curve follows the closed form, up to twice the bid", () => {
  const { curve, honest } = gainCurve(pricingOf(auction), 1);
  expect([curve[0].bid, honest.bid, curve.at(-1).bid]).toEqual([0, 250_000, 500_000]);
  for (const { bid, gain } of [...curve, honest]) {
    const own = bid / CAP;
    expect(gain / CAP).toBeCloseTo((0.25 - own) * chance(own, 0.75) + surplus(own, 0.75), 9);
  }
});

test("repricing accepts the true prices, and notices one that is two units off", () => {
  expect(repricesAlike(auction, pricingOf(auction))).toBe(true);
  const [first, second] = auction.bids;
  const overcharged = { ...auction, bids: [first, { ...second, price: `${Number(second.price) + 2}` }] };
  expect(repricesAlike(overcharged, pricingOf(overcharged))).toBe(false);
});
