import { descending, sum } from "../amounts.ts";
import type { Terms } from "../fee-rule.ts";
import { chargeWinners, shareSlots, uniformPrice } from "../pricing/slots.ts";
import { breakTies, laterDigits, lottery } from "../pricing/ties.ts";
import { COALITION, defineRule } from "./define.ts";

/** Splits the block into K candidates and K′ price setters, with K′ as large as 1 ≤ K′ ≤ ⌊γK/s⌋ allows. */
function splitBlock(k: number, { gamma, coalition }: Terms) {
  // The nudge keeps a product such as 0.29 × 100 from rounding down to 28.
  const floor = (value: number) => Math.floor(value + 1e-9);
  const setters = floor((gamma * k) / (gamma + coalition));
  const candidates = k - setters;
  return { setters, candidates, winners: floor((gamma * candidates) / coalition) };
}

/**
 * Chung and Shi's rule. A random ⌊γK/s⌋ of the top K pay the next bid, and the miner gets γ times the sum of the K′
 * bids after the top K.
 */
export const burningSecondPrice = defineRule({
  name: "burning-second-price",
  about: {
    winning: "Winners are drawn from the highest bids, and pay the next bid.",
    revenue: "The miner earns a share of the bids just below those in the draw, and the rest of the fees is burnt.",
    terms: { gamma: { label: "Miner's share, γ" }, coalition: COALITION },
  },
  options: () => ({
    gamma: { fallback: 1, min: 0.001, max: 1 },
    coalition: { fallback: 1, min: 1, max: 1000, whole: true },
  }),
  start(terms, { k }) {
    if (splitBlock(k, terms).setters >= 1) return terms;
    const smallest = Math.ceil(1 + terms.coalition / terms.gamma);
    throw new RangeError(`burning-second-price needs a block size of at least ${smallest} (1 + coalition / gamma).`);
  },
  quote({ bids, k, terms }) {
    const { candidates, winners } = splitBlock(k, terms);
    const sorted = descending(bids);
    const allocation = shareSlots(bids, candidates, undefined, sorted).map((chance) => (chance * winners) / candidates);
    return {
      allocation,
      price: uniformPrice(allocation, sorted[candidates] ?? 0),
      minerRevenue: terms.gamma * sum(sorted.subarray(candidates, k)),
    };
  },
  draw({ bids, k, terms }, quote, randomness) {
    const { candidates, winners } = splitBlock(k, terms);
    // Missing bids count as zeros, which take their share of the places and leave them empty.
    const isPicked = lottery(winners, candidates);
    const isCandidate = breakTies(shareSlots(bids, candidates), randomness);
    const won = isCandidate.map((candidate, i) => Number(candidate && isPicked(laterDigits(randomness(i)))));
    return chargeWinners(won, quote);
  },
});
