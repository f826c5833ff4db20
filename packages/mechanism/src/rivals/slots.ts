import { countAtLeast, descending, sum } from "../amounts.ts";
import type { Auction, Outcome, Quote, Randomness } from "../fee-rule.ts";

/** The score of a bid that may not win, however many slots are free. */
export const INELIGIBLE = -1;

/**
 * Each score's chance of a slot when the highest take them. Scores that tie for the last slots share them equally,
 * so that a bid's place in the pack is worth nothing.
 */
export function shareSlots(scores: Float64Array, slots: number, sorted = descending(scores)): Float64Array {
  const cutoff = Math.max(sorted[slots - 1] ?? 0, 0);
  const above = sorted.findIndex((score) => score <= cutoff);
  const tiedChance = Math.min(1, (slots - above) / (countAtLeast(scores, cutoff) - above));
  return scores.map((score) => (score > cutoff ? 1 : score === cutoff ? tiedChance : 0));
}

/** Every bid at or above the price has the same chance of a slot. */
export function ration(bids: Float64Array, price: number, slots: number): Float64Array {
  const chance = Math.min(1, slots / countAtLeast(bids, price));
  return bids.map((bid) => (bid >= price ? chance : 0));
}

/** A bid that cannot win is quoted nothing, so that no quoted price exceeds its bid. */
export function uniformPrice(allocation: Float64Array, price: number): Float64Array {
  return allocation.map((chance) => (chance > 0 ? price : 0));
}

/** Picks a uniformly random set of entrants. Ask once for each entrant, with a uniform number of its own. */
export function lottery(places: number, entrants: number): (uniform: number) => boolean {
  let placesLeft = places;
  let entrantsLeft = entrants;
  return (uniform) => {
    const picked = uniform < placesLeft / entrantsLeft--;
    if (picked) placesLeft--;
    return picked;
  };
}

/** A bid has one random number. Its later digits serve for a second choice, independent of the first. */
export function laterDigits(uniform: number): number {
  return (uniform * 65536) % 1;
}

/** The winners under `shareSlots` or `ration`, where all the bids that are in doubt have the same chance. */
export function breakTies(allocation: Float64Array, randomness: Randomness): Uint8Array {
  const inDoubt = allocation.filter((chance) => chance > 0 && chance < 1);
  const isPicked = lottery(Math.round(sum(inDoubt)), inDoubt.length);
  return Uint8Array.from(allocation, (chance, i) => Number(chance === 1 || (chance > 0 && isPicked(randomness(i)))));
}

export function chargeWinners(won: Uint8Array, { price }: Quote): Outcome {
  return { won, paid: price.map((amount, i) => (won[i] ? amount : 0)), extraMinerRevenue: 0 };
}

export function drawTies(_auction: Auction, quote: Quote, randomness: Randomness): Outcome {
  return chargeWinners(breakTies(quote.allocation, randomness), quote);
}
