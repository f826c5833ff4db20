import { countAtLeast, highestSlots } from "../amounts.ts";
import type { Auction, Outcome, Quote, Randomness } from "../fee-rule.ts";
import { breakTies } from "./ties.ts";

/** The score of a bid that may not win, however many slots are free. */
export const INELIGIBLE = -1;

/**
 * Each score's chance of winning when the highest take the slots. Scores that tie for the last slots have the same
 * chance, the room left over their total size, so that a bid's place in the pack is worth nothing.
 */
export function shareSlots(
  scores: Float64Array,
  slots: number,
  sizes?: Uint32Array,
  highest = highestSlots(scores, slots, sizes),
): Float64Array {
  const cutoff = Math.max(highest[slots - 1] ?? 0, 0);
  let above = 0;
  while (highest[above] > cutoff) above++;
  const tiedChance = Math.min(1, (slots - above) / (countAtLeast(scores, cutoff, sizes) - above));
  const chances = new Float64Array(scores.length);
  for (let i = 0; i < scores.length; i++) if (scores[i] >= cutoff) chances[i] = scores[i] > cutoff ? 1 : tiedChance;
  return chances;
}

/** Every bid at or above the price has the same chance of winning. */
export function ration(bids: Float64Array, price: number, slots: number, sizes?: Uint32Array): Float64Array {
  const chance = Math.min(1, slots / countAtLeast(bids, price, sizes));
  const chances = new Float64Array(bids.length);
  for (let i = 0; i < bids.length; i++) if (bids[i] >= price) chances[i] = chance;
  return chances;
}

/** A bid that cannot win is quoted nothing, so that no quoted price exceeds its bid. */
export function uniformPrice(allocation: Float64Array, price: number): Float64Array {
  const prices = new Float64Array(allocation.length);
  for (let i = 0; i < allocation.length; i++) if (allocation[i] > 0) prices[i] = price;
  return prices;
}

export function chargeWinners(won: Uint8Array, { price }: Quote): Outcome {
  const paid = new Float64Array(price.length);
  for (let i = 0; i < price.length; i++) if (won[i]) paid[i] = price[i];
  return { won, paid, extraMinerRevenue: 0 };
}

export function drawTies({ sizes }: Auction, quote: Quote, randomness: Randomness): Outcome {
  return chargeWinners(breakTies(quote.allocation, randomness, sizes), quote);
}
