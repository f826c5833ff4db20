import { highestSlots } from "../amounts.ts";
import { shareSlots, uniformPrice } from "../pricing/slots.ts";
import { NOTHING_BURNT } from "./define.ts";
import { sizedRule, wholePrice } from "./sized-rule.ts";

/** The number of top bids, at most `slots`, that earns most at one price. A tie goes to the larger number. */
export function bestSale(sorted: Float64Array, slots: number): { sold: number; price: number } {
  let best = { sold: 0, price: 0 };
  for (let sold = 1; sold <= Math.min(slots, sorted.length); sold++) {
    if (sold * sorted[sold - 1] >= best.sold * best.price) best = { sold, price: sorted[sold - 1] };
  }
  return best;
}

/** Lavi, Sattath and Zohar's rule. The top j slots pay the j-th's bid to the miner, for the j ≤ k that earns most. */
export const monopolistic = sizedRule({
  name: "monopolistic",
  about: {
    winning: "The highest bids win, and all pay one price: the one that earns the miner most.",
    revenue: NOTHING_BURNT,
    bidding: "pay-the-lowest",
  },
  quote({ bids, k, sizes }) {
    const highest = highestSlots(bids, k, sizes);
    const { sold, price } = bestSale(highest, k);
    const allocation = shareSlots(bids, sold, sizes, highest);
    return { allocation, price: uniformPrice(allocation, price), minerRevenue: sold * price };
  },
  minerPay: wholePrice,
});
