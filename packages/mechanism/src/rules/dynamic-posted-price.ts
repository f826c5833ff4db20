import { countAtLeast } from "../amounts.ts";
import type { Auction } from "../fee-rule.ts";
import { ration, uniformPrice } from "../pricing/slots.ts";
import { NOTHING_BURNT, POSTED_PRICE } from "./define.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";

/** The terms keep fractions of a tick, since a rounded price of a few ticks could never move. */
function postedPrice({ terms, tick }: Auction): number {
  return Math.ceil(terms.price / tick) * tick;
}

function targetPrice(auction: Auction): number {
  const { bids, k, sizes } = auction;
  const price = postedPrice(auction);
  if (countAtLeast(bids, price, sizes) >= k) return 2 * price;
  let total = 0;
  for (let i = 0; i < bids.length; i++) {
    if (bids[i] >= price) total += Math.min(bids[i], 2 * price) * (sizes ? sizes[i] : 1);
  }
  return total / k;
}

/** Ferreira, Moroz, Parkes and Stern's rule. Random takers of a moving price fill k slots, and pay it to the miner. */
export const dynamicPostedPrice = sizedRule({
  name: "dynamic-posted-price",
  about: {
    winning: "Winners are drawn from the bids that meet a posted price, and pay it. The price follows demand.",
    revenue: NOTHING_BURNT,
    terms: { price: POSTED_PRICE, alpha: { label: "Speed of the price, α" } },
    fit: ({ clearingPrice }) => ({ price: clearingPrice }),
  },
  options: ({ maxBid, tick }) => ({
    price: { fallback: Math.max(maxBid / 2, tick), min: tick, max: maxBid },
    alpha: { fallback: 1 / 16, min: 0, max: 1 },
  }),
  quote(auction) {
    const { bids, k, sizes } = auction;
    const price = postedPrice(auction);
    const allocation = ration(bids, price, k, sizes);
    const minerRevenue = price * Math.min(countAtLeast(bids, price, sizes), k);
    return { allocation, price: uniformPrice(allocation, price), minerRevenue };
  },
  minerPay: wholePrice,
  // A price of zero would stay there for good.
  nextTerms: ({ price, alpha }, auction) => ({
    price: Math.max((1 - alpha) * price + alpha * targetPrice(auction), auction.tick),
    alpha,
  }),
});
