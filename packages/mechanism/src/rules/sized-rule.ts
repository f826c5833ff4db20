import type { BuiltInRule } from "../about.ts";
import type { Auction, Quote, Terms } from "../fee-rule.ts";
import { drawTies } from "../pricing/slots.ts";
import { findTie, fitsExactly } from "../pricing/ties.ts";
import { type Design, defineRule } from "./define.ts";

/** A rule that allocates by `shareSlots` or `ration`, and quotes the miner's mean revenue. */
export interface SizedDesign extends Omit<Design, "draw" | "takesSizes"> {
  /** What the miner gets for each slot of a winner who pays this price. */
  minerPay(price: number, terms: Terms): number;
}

/** Adds the draw, which pays the miner for the actual winners, so that their payments always cover its revenue. */
export function sizedRule({ quote, minerPay, ...design }: SizedDesign): BuiltInRule {
  function withRisk({ sizes, terms }: Auction, quoted: Quote): Quote {
    if (!sizes) return quoted;
    const tie = findTie(quoted.allocation, sizes);
    if (fitsExactly(tie)) return quoted;
    // A mean taken from the first is exact when all pay the miner alike.
    const first = minerPay(quoted.price[tie.members[0]], terms);
    let surplus = 0;
    for (const i of tie.members) surplus += sizes[i] * (minerPay(quoted.price[i], terms) - first);
    return { revenueAtRisk: Math.min(tie.room * (first + surplus / tie.slots), quoted.minerRevenue), ...quoted };
  }

  return defineRule({
    ...design,
    takesSizes: true,
    quote: (auction) => withRisk(auction, quote(auction)),
    draw(auction, quoted, randomness) {
      const { sizes, terms } = auction;
      const outcome = drawTies(auction, quoted, randomness);
      if (!sizes || !quoted.revenueAtRisk) return outcome;
      let earned = 0;
      for (const i of findTie(quoted.allocation, sizes).members) {
        if (outcome.won[i]) earned += sizes[i] * minerPay(quoted.price[i], terms);
      }
      return { ...outcome, extraMinerRevenue: earned - quoted.revenueAtRisk };
    },
  });
}

/** The `minerPay` of a rule that burns nothing. */
export const wholePrice = (price: number): number => price;
