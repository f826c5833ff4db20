import { countAtLeast, sum } from "../../amounts.ts";
import type { Auction, Quote } from "../../fee-rule.ts";
import { priceByDisplacement } from "../../pricing/displacement.ts";
import { sizedRule } from "../sized-rule.ts";
import { readOptions } from "../terms.ts";
import { nextLevel } from "./level.ts";

/** Whether the bids that reach the level would fill the block even without the largest of them. */
function isOnPlateau({ bids, k, sizes, terms }: Auction): boolean {
  let slots = 0;
  let largest = 0;
  for (let i = 0; i < bids.length; i++) {
    if (bids[i] < terms.level) continue;
    const size = sizes ? sizes[i] : 1;
    slots += size;
    largest = Math.max(largest, size);
  }
  return slots - largest >= k;
}

function quote(auction: Auction): Quote {
  const { k, terms } = auction;
  const { allocation, price, highest } = priceByDisplacement(auction, terms.level);
  const winning = highest.subarray(0, k);
  const atLevel = countAtLeast(winning, terms.level);
  const minerRevenue = atLevel * terms.level + sum(winning.subarray(atLevel));
  return { allocation, price, minerRevenue, offPlateau: !isOnPlateau(auction) };
}

/**
 * The highest bids win. For each slot the miner gets the lesser of the winner's bid and the level, and the winner pays
 * the greater of that and the bid it displaced. The rest is burnt. docs/plateau.md gives its properties.
 */
export const plateau = sizedRule({
  name: "plateau",
  initialTerms: ({ maxBid }, options) =>
    readOptions("plateau", options, {
      level: { fallback: 0, min: 0, max: maxBid },
      margin: { fallback: 0.2, min: 0, max: 1 },
      track: { fallback: 1, min: 0, max: 1, whole: true },
    }),
  quote,
  minerPay: (price, { level }) => Math.min(price, level),
  nextTerms: (latest, auction, quoted) =>
    latest.track ? { ...latest, level: nextLevel(latest, auction, quoted ?? quote(auction)) } : latest,
});
