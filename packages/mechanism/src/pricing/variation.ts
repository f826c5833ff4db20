import type { SoftPrices } from "./race.ts";
import { type Sizes, totalSlots } from "./sizes.ts";

/** The term that pays the miner, for h = 1. It averages to zero for each bidder when c is the mean of b². */
export interface Variation {
  readonly sizes: Sizes;
  readonly slots: number;
  /** The slots that the others ask for, on average over the bids. */
  readonly otherSlots: number;
  readonly squares: number;
  /** 1 over the expected sum of the other bids' squares. */
  readonly perExpected: number;
  readonly totalPayment: number;
  readonly minerRevenue: number;
}

/** Summing in blocks keeps the rounding of a million terms near that of a thousand. */
const BLOCK = 1024;

/** The sums of size·bid², and of its square. */
export function sumPowers(bids: Float64Array, sizes: Sizes): { squares: number; fourthPowers: number } {
  let squares = 0;
  let fourthPowers = 0;
  for (let start = 0; start < bids.length; start += BLOCK) {
    const end = Math.min(bids.length, start + BLOCK);
    let blockSquares = 0;
    let blockFourthPowers = 0;
    for (let i = start; i < end; i++) {
      const square = sizes ? sizes[i] * bids[i] * bids[i] : bids[i] * bids[i];
      blockSquares += square;
      blockFourthPowers += square * square;
    }
    squares += blockSquares;
    fourthPowers += blockFourthPowers;
  }
  return { squares, fourthPowers };
}

/** Needs two bids or more. */
export function variationOf(bids: Float64Array, c: number, sizes: Sizes): Variation {
  const { squares, fourthPowers } = sumPowers(bids, sizes);
  const slots = totalSlots(bids.length, sizes);
  const otherSlots = slots - slots / bids.length;
  const perExpected = 1 / (c * otherSlots);
  const singles = sizes
    ? bids.reduce((total, bid, i) => total + sizes[i] * bid * bid * (slots - sizes[i]), 0) / otherSlots
    : squares;
  const pairs = (squares * squares - fourthPowers) * perExpected;
  return {
    sizes,
    slots,
    otherSlots,
    squares,
    perExpected,
    totalPayment: (singles - pairs) / 2,
    minerRevenue: (singles - pairs / 2) / 2,
  };
}

/** What the expected payment per slot of the bid at this index rises by. */
export function paymentOf(bid: number, index: number, variation: Variation): number {
  const { sizes, squares, perExpected } = variation;
  if (!sizes) return 0.5 * bid * bid * (1 - (squares - bid * bid) * perExpected);
  const others = (variation.slots - sizes[index]) / variation.otherSlots;
  return 0.5 * bid * bid * (others - (squares - sizes[index] * bid * bid) * perExpected);
}

/** Changes `soft.price` in place. */
export function addVariation(
  bids: Float64Array,
  { allocation, price }: SoftPrices,
  variation: Variation,
  h: number,
): SoftPrices & { readonly minerRevenue: number } {
  for (let i = 0; i < bids.length; i++) price[i] += (h * paymentOf(bids[i], i, variation)) / allocation[i];
  return { allocation, price, minerRevenue: h * variation.minerRevenue };
}
