import type { About, BuiltInRule } from "../about.ts";
import { countAtLeast, highestSlots, sum } from "../amounts.ts";
import type { Auction, Quote } from "../fee-rule.ts";
import { INELIGIBLE, shareSlots } from "../pricing/slots.ts";
import { toTick } from "./define.ts";
import { type SizedDesign, sizedRule } from "./sized-rule.ts";

/** A block may hold this many times its target. */
export const ELASTICITY = 2;

/** The slots that sell when a bid must reach this price. */
export function slotsUsed({ bids, k, sizes }: Auction, price: number): number {
  return Math.min(countAtLeast(bids, price, sizes), ELASTICITY * k);
}

function quoteByTip({ bids, tips, k, sizes, terms: { baseFee } }: Auction): Quote {
  const offered = new Float64Array(bids.length).fill(INELIGIBLE);
  const price = new Float64Array(bids.length);
  // Only the eligible are sorted, since most of a backlog is not.
  const eligibleTips = new Float64Array(bids.length);
  const eligibleSizes = sizes && new Uint32Array(bids.length);
  let eligible = 0;
  for (let i = 0; i < bids.length; i++) {
    if (bids[i] < baseFee) continue;
    offered[i] = Math.min(tips[i], bids[i] - baseFee);
    price[i] = Math.min(baseFee + offered[i], bids[i]);
    if (eligibleSizes) eligibleSizes[eligible] = sizes[i];
    eligibleTips[eligible++] = offered[i];
  }
  const highest = highestSlots(eligibleTips.subarray(0, eligible), ELASTICITY * k, eligibleSizes);
  return { allocation: shareSlots(offered, ELASTICITY * k, sizes, highest), price, minerRevenue: sum(highest) };
}

export const BY_TIP = "Bids that cover the base fee win in order of their tips.";

type BaseFeeDesign = Partial<Omit<SizedDesign, "about">> &
  Pick<Required<SizedDesign>, "name" | "nextTerms"> & { readonly about: Partial<About> & Pick<About, "winning"> };

/**
 * Bids at or above the term `baseFee` compete by tip for up to 2k slots. The base fee is burnt, and the miner gets the
 * tips. These rules differ mainly in how the base fee moves.
 */
export function baseFeeRule({ about, options, ...design }: BaseFeeDesign): BuiltInRule {
  return sizedRule({
    about: {
      revenue: "The base fee is burnt, and the miner keeps the tips.",
      elasticity: ELASTICITY,
      bidding: "tips",
      fit: ({ clearingPrice }) => ({ baseFee: clearingPrice }),
      ...about,
      terms: { baseFee: { label: "Base fee", kind: "amount", felt: "base fee" }, ...about.terms },
    },
    options: (market) => ({
      baseFee: { fallback: market.maxBid / 2, min: 0, max: market.maxBid },
      ...options?.(market),
    }),
    start: ({ baseFee }, market) => ({ baseFee: toTick(baseFee, market) }),
    quote: quoteByTip,
    minerPay: (price, { baseFee }) => price - baseFee,
    ...design,
  });
}
