import type { PricedBids } from "./price-bids.ts";
import type { SoftPrices } from "./race.ts";

/** The term that pays the miner, for h = 1. It averages to zero for each bidder when c is the mean of b². */
export interface Variation {
  readonly squares: number;
  /** 1 over the expected sum of the other bids' squares. */
  readonly perExpected: number;
  readonly totalPayment: number;
  readonly minerRevenue: number;
}

/** Summing in blocks keeps the rounding of a million terms near that of a thousand. */
const BLOCK = 1024;

export function sumPowers(bids: Float64Array): { squares: number; fourthPowers: number } {
  let squares = 0;
  let fourthPowers = 0;
  for (let start = 0; start < bids.length; start += BLOCK) {
    const end = Math.min(bids.length, start + BLOCK);
    let blockSquares = 0;
    let blockFourthPowers = 0;
    for (let i = start; i < end; i++) {
      const square = bids[i] * bids[i];
      blockSquares += square;
      blockFourthPowers += square * square;
    }
    squares += blockSquares;
    fourthPowers += blockFourthPowers;
  }
  return { squares, fourthPowers };
}

/** Needs two bids or more. */
export function variationOf(bids: Float64Array, c: number): Variation {
  const { squares, fourthPowers } = sumPowers(bids);
  const perExpected = 1 / (c * (bids.length - 1));
  const pairs = (squares * squares - fourthPowers) * perExpected;
  return {
    squares,
    perExpected,
    totalPayment: (squares - pairs) / 2,
    minerRevenue: (squares - pairs / 2) / 2,
  };
}

/** What a bid's expected payment rises by. */
export const paymentOf = (bid: number, { squares, perExpected }: Variation): number =>
  0.5 * bid * bid * (1 - (squares - bid * bid) * perExpected);

/** Changes `soft.price` in place. */
export function addVariation(bids: Float64Array, soft: SoftPrices, variation: Variation, h: number): PricedBids {
  const { allocation, price } = soft;
  for (let i = 0; i < bids.length; i++) price[i] += (h * paymentOf(bids[i], variation)) / allocation[i];
  return { allocation, price, minerRevenue: h * variation.minerRevenue };
}
