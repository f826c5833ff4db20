import { descending, sum } from "../amounts.ts";
import type { FeeRule } from "../fee-rule.ts";
import { drawTies, shareSlots } from "./slots.ts";
import { keepTerms, neverNegative, readOptions } from "./terms.ts";

/** The top k pay their bids to the miner. */
export const firstPrice: FeeRule = {
  name: "first-price",
  initialTerms: (_market, options) => readOptions(firstPrice.name, options, {}),
  quote({ bids, k }) {
    const sorted = descending(bids);
    return {
      allocation: shareSlots(bids, k, sorted),
      price: bids.slice(),
      minerRevenue: sum(sorted.subarray(0, k)),
    };
  },
  draw: drawTies,
  nextTerms: keepTerms,
  lowestRevenue: neverNegative,
};
