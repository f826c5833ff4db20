import { largestSize, meanPayments, priceByDisplacement } from "../pricing/displacement.ts";
import { NOTHING_BURNT } from "./define.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";

export const secondPrice = sizedRule({
  name: "second-price",
  about: {
    winning: "The highest bids win, and each pays the best losing bids, one for each of its slots.",
    revenue: NOTHING_BURNT,
  },
  quote(auction) {
    const { k, sizes } = auction;
    const { allocation, price, highest } = priceByDisplacement(auction, 0);
    // Where all pay alike, the product is exact and a sum of shares is not.
    const minerRevenue = largestSize(sizes) === 1 ? k * (highest[k] ?? 0) : meanPayments({ allocation, price }, sizes);
    return { allocation, price, minerRevenue };
  },
  minerPay: wholePrice,
});
