import { highestSlots, sum } from "../amounts.ts";
import { shareSlots } from "../pricing/slots.ts";
import { NOTHING_BURNT } from "./define.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";

export const firstPrice = sizedRule({
  name: "first-price",
  about: {
    winning: "The highest bids win, and each pays its whole bid.",
    revenue: NOTHING_BURNT,
    bidding: "pay-your-bid",
  },
  quote({ bids, k, sizes }) {
    const highest = highestSlots(bids, k, sizes);
    return { allocation: shareSlots(bids, k, sizes, highest), price: bids.slice(), minerRevenue: sum(highest) };
  },
  minerPay: wholePrice,
});
