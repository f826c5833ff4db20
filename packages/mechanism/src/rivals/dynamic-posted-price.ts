import { countAtLeast, sum } from "../amounts.ts";
import type { Auction, FeeRule } from "../fee-rule.ts";
import { drawTies, ration, uniformPrice } from "./slots.ts";
import { neverNegative, readOptions } from "./terms.ts";

/** The terms keep fractions of a tick, since a rounded price of a few ticks could never move. */
function postedPrice({ terms, tick }: Auction): number {
  return Math.ceil(terms.price / tick) * tick;
}

/** Ferreira, Moroz, Parkes and Stern's rule. A random k of the bids at or above a moving price pay it to the miner. */
export const dynamicPostedPrice: FeeRule = {
  name: "dynamic-posted-price",
  initialTerms: ({ maxBid, tick }, options) =>
    readOptions(dynamicPostedPrice.name, options, {
      price: { fallback: Math.max(maxBid / 2, tick), min: tick, max: maxBid },
      alpha: { fallback: 1 / 16, min: 0, max: 1 },
    }),
  quote(auction) {
    const { bids, k } = auction;
    const price = postedPrice(auction);
    const allocation = ration(bids, price, k);
    const minerRevenue = price * Math.min(countAtLeast(bids, price), k);
    return { allocation, price: uniformPrice(allocation, price), minerRevenue };
  },
  draw: drawTies,
  nextTerms({ price: latest, alpha }, auction) {
    const { bids, k, tick } = auction;
    const price = postedPrice(auction);
    const takers = bids.filter((bid) => bid >= price);
    const target = takers.length >= k ? 2 * price : sum(takers.map((bid) => Math.min(bid, 2 * price))) / k;
    // A price of zero would stay there for good.
    return { price: Math.max((1 - alpha) * latest + alpha * target, tick), alpha };
  },
  lowestRevenue: neverNegative,
};
