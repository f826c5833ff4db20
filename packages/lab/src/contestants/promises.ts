import type { Auction, Outcome, Quote } from "@softbid/mechanism";
import { amount } from "../format.ts";

const ROUNDING = 1e-9;

/** What any fee rule must keep to, by the name of its breach. */
export type BreachName = "price-above-bid" | "block-overfilled" | "revenue-above-payments" | "loser-charged";

export interface Breach {
  readonly name: BreachName;
  /** A clause that starts with a verb, such as "charges 2 for a bid of 1". */
  readonly example: string;
}

/** Wins and charges are chances and mean payments for a quote, and actual ones for a draw. */
function breaches(
  auction: Auction,
  wins: ArrayLike<number>,
  prices: Float64Array,
  revenue: number,
  room: number,
): Breach[] {
  const { bids, sizes, tick } = auction;
  const found: Breach[] = [];
  const exceeds = (value: number, limit: number) => value > limit + ROUNDING * Math.abs(limit) + ROUNDING * tick;
  let [slots, payments, overcharged] = [0, 0, -1];
  for (let i = 0; i < bids.length; i++) {
    slots += wins[i] * (sizes?.[i] ?? 1);
    payments += wins[i] * (sizes?.[i] ?? 1) * prices[i];
    if (overcharged < 0 && wins[i] > 0 && exceeds(prices[i], bids[i])) overcharged = i;
  }
  if (overcharged >= 0) {
    const example = `charges a price above the bid (${amount(prices[overcharged])} for a bid of ${amount(bids[overcharged])})`;
    found.push({ name: "price-above-bid", example });
  }
  if (exceeds(slots, room)) {
    found.push({
      name: "block-overfilled",
      example: `overfills the block (${amount(slots)} slots for a block size of ${auction.k})`,
    });
  }
  if (exceeds(revenue, payments)) {
    const example = `pays the miner more than users pay (${amount(revenue)} of ${amount(payments)})`;
    found.push({ name: "revenue-above-payments", example });
  }
  return found;
}

/** What a quote breaks, if anything. A block may hold `elasticity` times k slots. */
export function brokenByQuote(auction: Auction, { allocation, price, minerRevenue }: Quote, elasticity = 1): Breach[] {
  return breaches(auction, allocation, price, minerRevenue, elasticity * auction.k);
}

/** The miner's pay need only be covered on average, and a sized block may overshoot by less than one bid. */
export function brokenByDraw(auction: Auction, { won, paid }: Outcome, elasticity = 1): Breach[] {
  const overshoot = (auction.sizes?.reduce((a, b) => Math.max(a, b), 1) ?? 1) - 1;
  const found = breaches(auction, won, paid, Number.NEGATIVE_INFINITY, Math.ceil(elasticity * auction.k) + overshoot);
  const charged = paid.find((price, i) => price > 0 && !won[i]);
  return charged ? [...found, { name: "loser-charged", example: `charges a loser (${amount(charged)})` }] : found;
}
