import { descending } from "../amounts.ts";
import type { FeeRule } from "../fee-rule.ts";
import { drawTies, shareSlots, uniformPrice } from "./slots.ts";
import { keepTerms, neverNegative, readOptions } from "./terms.ts";

/** The top k pay the highest losing bid to the miner. */
export const secondPrice: FeeRule = {
  name: "second-price",
  initialTerms: (_market, options) => readOptions(secondPrice.name, options, {}),
  quote({ bids, k }) {
    const sorted = descending(bids);
    const allocation = shareSlots(bids, k, sorted);
    const highestLoser = sorted[k] ?? 0;
    return { allocation, price: uniformPrice(allocation, highestLoser), minerRevenue: k * highestLoser };
  },
  draw: drawTies,
  nextTerms: keepTerms,
  lowestRevenue: neverNegative,
};
