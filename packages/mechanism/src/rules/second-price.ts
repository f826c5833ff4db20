import { largestSize, meanPayments, priceByDisplacement } from "../pricing/displacement.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";
import { keepTerms, readOptions } from "./terms.ts";

/** The highest bids fill k slots, and pay the miner the bids that they displace: with one slot each, the best loser's. */
export const secondPrice = sizedRule({
  name: "second-price",
  initialTerms: (_market, options) => readOptions("second-price", options, {}),
  quote(auction) {
    const { k, sizes } = auction;
    const { allocation, price, highest } = priceByDisplacement(auction, 0);
    // Where all pay alike, the product is exact and a sum of shares is not.
    const minerRevenue = largestSize(sizes) === 1 ? k * (highest[k] ?? 0) : meanPayments({ allocation, price }, sizes);
    return { allocation, price, minerRevenue };
  },
  minerPay: wholePrice,
  nextTerms: keepTerms,
});
