import { descending } from "../amounts.ts";
import type { FeeRule } from "../fee-rule.ts";
import { drawTies, shareSlots, uniformPrice } from "./slots.ts";
import { keepTerms, neverNegative, readOptions } from "./terms.ts";

/** The number of top bids, at most `slots`, that earns most at one price. A tie goes to the larger number. */
export function bestSale(sorted: Float64Array, slots: number): { sold: number; price: number } {
  let best = { sold: 0, price: 0 };
  for (let sold = 1; sold <= Math.min(slots, sorted.length); sold++) {
    if (sold * sorted[sold - 1] >= best.sold * best.price) best = { sold, price: sorted[sold - 1] };
  }
  return best;
}

/** Lavi, Sattath and Zohar's rule. The top j pay the j-th bid to the miner, for the j ≤ k that earns most. */
export const monopolistic: FeeRule = {
  name: "monopolistic",
  initialTerms: (_market, options) => readOptions(monopolistic.name, options, {}),
  quote({ bids, k }) {
    const sorted = descending(bids);
    const { sold, price } = bestSale(sorted, k);
    const allocation = shareSlots(bids, sold, sorted);
    return { allocation, price: uniformPrice(allocation, price), minerRevenue: sold * price };
  },
  draw: drawTies,
  nextTerms: keepTerms,
  lowestRevenue: neverNegative,
};
