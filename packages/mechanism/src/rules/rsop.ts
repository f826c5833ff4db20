import { sum } from "../amounts.ts";
import type { Auction } from "../fee-rule.ts";
import { laterDigits, lottery } from "../pricing/ties.ts";
import { defineRule, NOTHING_BURNT } from "./define.ts";
import { bestSale } from "./monopolistic.ts";

const QUOTED_SPLITS = 8;

interface Offer {
  readonly price: number;
  readonly slots: number;
  readonly takers: number;
}

/** Each half has slots of its own, so that no bid can move its owner's price or chance. */
function makeOffers({ bids, k }: Auction, halfOf: Uint8Array): Offer[] {
  const sizes = [0, 0];
  const buffers = [new Float64Array(bids.length), new Float64Array(bids.length)];
  for (let i = 0; i < bids.length; i++) buffers[halfOf[i]][sizes[halfOf[i]]++] = bids[i];
  const halves = buffers.map((buffer, half) => buffer.subarray(0, sizes[half]).sort().reverse());
  return [Math.ceil(k / 2), Math.floor(k / 2)].map((slots, half) => {
    const { price } = bestSale(halves[1 - half], slots);
    return { price, slots, takers: halves[half].findLastIndex((bid) => bid >= price) + 1 };
  });
}

/** A fixed scramble of positions into halves. Splits come in mirrored pairs, so every bid visits both equally. */
function fixedSplit(count: number, split: number): Uint8Array {
  return new Uint8Array(count).map((_, i) => {
    const mixed = Math.imul(i * QUOTED_SPLITS + (split >> 1) + 1, 0x9e3779b1);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 31) ^ (split & 1);
  });
}

/** Random sampling optimal price: the bids are split at random, and each half is offered the other's best price. */
export const rsop = defineRule({
  name: "rsop",
  about: {
    winning:
      "Bids fall at random into two halves, and each half sets the other's price. Chances and prices here are estimates.",
    revenue: NOTHING_BURNT,
  },
  /** An estimate, since the exact one sums over every split. No payment depends on it. */
  quote(auction) {
    const { bids } = auction;
    const allocation = new Float64Array(bids.length);
    const payment = new Float64Array(bids.length);
    for (let split = 0; split < QUOTED_SPLITS; split++) {
      const halfOf = fixedSplit(bids.length, split);
      const offers = makeOffers(auction, halfOf);
      for (let i = 0; i < bids.length; i++) {
        const { price, slots, takers } = offers[halfOf[i]];
        const chance = bids[i] >= price ? Math.min(1, slots / takers) / QUOTED_SPLITS : 0;
        allocation[i] += chance;
        payment[i] += chance * price;
      }
    }
    const price = payment.map((amount, i) => (amount > 0 ? Math.min(amount / allocation[i], bids[i]) : 0));
    return { allocation, price, minerRevenue: 0 };
  },
  draw(auction, _quote, randomness) {
    const { bids } = auction;
    const uniforms = bids.map((_, i) => randomness(i));
    const halfOf = new Uint8Array(bids.length).map((_, i) => Number(uniforms[i] >= 0.5));
    const offers = makeOffers(auction, halfOf);
    const isPicked = offers.map(({ slots, takers }) => lottery(slots, takers));
    const won = halfOf.map((half, i) =>
      Number(bids[i] >= offers[half].price && isPicked[half](laterDigits(uniforms[i]))),
    );
    const paid = bids.map((_, i) => (won[i] ? offers[halfOf[i]].price : 0));
    return { won, paid, extraMinerRevenue: sum(paid) };
  },
});
