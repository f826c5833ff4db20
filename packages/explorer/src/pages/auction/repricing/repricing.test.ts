import { expect, test } from "vitest";
import { gainCurve, pricingOf, repricesAlike } from "./repricing.ts";

// With two bids, one slot and m = 1, the chance is a logistic curve and the surplus is its integral.
const chance = (own, other) => 1 / (1 + Math.exp(other - own));
const surplus = (own, other) => Math.log((Math.exp(own) + Math.exp(other)) / (1 + Math.exp(other)));

const CAP = 1e6;
const offer = (own, other) => ({
  bid: `${own * CAP}`,
  tip: "0",
  slots: 1,
  allocation: chance(own, other),
  price: `${Math.ceil(CAP * (own - surplus(own, other) / chance(own, other)))}`,
});
const terms = { m: 1, L: 0, c: 0.3, lambda: 2 };
const auction = { mechanism: "bayesian", maxBid: `${CAP}`, k: 1, terms, bids: [offer(0.75, 0.25), offer(0.25, 0.75)] };

test("the gain curve follows the closed form, up to twice the bid", () => {
  const { curve, honest } = gainCurve(pricingOf(auction, 2), 1);
  expect([curve[0].bid, honest.bid, curve.at(-1).bid]).toEqual([0, 250_000, 500_000]);
  for (const { bid, gain } of [...curve, honest]) {
    const own = bid / CAP;
    expect(gain / CAP).toBeCloseTo((0.25 - own) * chance(own, 0.75) + surplus(own, 0.75), 9);
  }
});

test("repricing accepts the true prices, and notices one that is two units off", () => {
  expect(repricesAlike(pricingOf(auction, 2))).toBe(true);
  const [first, second] = auction.bids;
  const overcharged = { ...auction, bids: [first, { ...second, price: `${Number(second.price) + 2}` }] };
  expect(repricesAlike(pricingOf(overcharged, 2))).toBe(false);
});

// A transfer of 2 slots that is worth 800 a slot, against three of 1 slot at 300, in a block of 2 slots.
test.for([
  { level: 100, gainAt: (bid) => (bid > 300 ? 2 * (800 - 300) : 0) },
  { level: 600, gainAt: (bid) => (bid > 300 ? 2 * (800 - Math.min(bid, 600)) : 0) },
])("under plateau at a level of $level, the gain counts every slot and jumps at the edge", ({ level, gainAt }) => {
  const bids = [{ bid: "800", slots: 2 }, ...Array(3).fill({ bid: "300", slots: 1 })].map((bid) => ({
    ...bid,
    tip: "0",
  }));
  const { curve, honest } = gainCurve(
    pricingOf({ mechanism: "plateau", maxBid: "1000", k: 2, terms: { level }, bids }, 2),
    0,
  );
  const untied = [honest, ...curve].filter(({ bid }) => bid !== 300);
  expect(untied.map(({ gain }) => gain)).toEqual(untied.map(({ bid }) => gainAt(bid)));
  expect(curve.find(({ bid }) => bid > 300).bid).toBeLessThanOrEqual(302);
});
