import { highestSlots, sum } from "../amounts.ts";
import { shareSlots } from "../pricing/slots.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";
import { keepTerms, readOptions } from "./terms.ts";

/** The highest bids fill k slots, and pay their bids to the miner. */
export const firstPrice = sizedRule({
  name: "first-price",
  initialTerms: (_market, options) => readOptions("first-price", options, {}),
  quote({ bids, k, sizes }) {
    const highest = highestSlots(bids, k, sizes);
    return { allocation: shareSlots(bids, k, sizes, highest), price: bids.slice(), minerRevenue: sum(highest) };
  },
  minerPay: wholePrice,
  nextTerms: keepTerms,
});
