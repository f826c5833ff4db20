import type { Auction, FeeRule, Terms } from "../fee-rule.ts";
import type { PricedBids } from "../pricing/price-bids.ts";
import { sum } from "./bids.ts";

/** A rule's first auction on these bids. */
export function auctionOf(rule: FeeRule, bids: Float64Array, k: number, options: Terms = {}, maxBid = 1): Auction {
  const market = { k, maxBid, tick: 0 };
  return { ...market, terms: rule.initialTerms(market, options), bids, tips: new Float64Array(bids.length) };
}

/** How far each safety condition is from failing. A negative margin is a failure. */
export function safetyMargins(bids: Float64Array, { allocation, price, minerRevenue }: PricedBids) {
  const payments = sum(allocation.map((chance, i) => chance * price[i]));
  return {
    "price-above-bid": bids.reduce((least, bid, i) => (bid > 0 ? Math.min(least, bid - price[i]) : least), Infinity),
    "revenue-above-payments": payments - minerRevenue,
    "negative-payments": payments,
  };
}

/** The chance of each count from 0 to n. */
export function binomial(n: number, p: number): number[] {
  let chances = [1];
  for (let trial = 0; trial < n; trial++) {
    const before = chances;
    chances = [...before, 0].map((chance, count) => chance * (1 - p) + (before[count - 1] ?? 0) * p);
  }
  return chances;
}

/** 0, 1/steps, … 1. */
export const grid = (steps: number): number[] => Array.from({ length: steps + 1 }, (_, step) => step / steps);
