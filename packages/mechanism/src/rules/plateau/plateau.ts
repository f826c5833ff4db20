import { countAtLeast, sum } from "../../amounts.ts";
import type { Auction, Quote } from "../../fee-rule.ts";
import { priceByDisplacement } from "../../pricing/displacement.ts";
import { sizedRule } from "../sized-rule.ts";
import { nextLevel } from "./level.ts";

const USUAL_MARGIN = 0.2;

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
 * the greater of that and the bid it displaced. The rest is burnt.
 */
export const plateau = sizedRule({
  name: "plateau",
  about: {
    family: "plateau",
    since: 2,
    winning: "The highest bids win, and pay the bids that they displace, but no less than the level or their own bid.",
    revenue: "The miner gets up to the level for each slot, and the rest is burnt. The level follows past prices.",
    terms: {
      level: { label: "Level, P", kind: "amount", felt: "level" },
      margin: { label: "Margin below the edge", kind: "share" },
      track: { label: "In later auctions, P", states: ["Stays fixed", "Follows demand"] },
    },
    flags: ["offPlateau"],
    fit: ({ clearingPrice }) => ({ level: (1 - USUAL_MARGIN) * clearingPrice }),
  },
  options: ({ maxBid }) => ({
    level: { fallback: 0, min: 0, max: maxBid },
    margin: { fallback: USUAL_MARGIN, min: 0, max: 1 },
    track: { fallback: 1, min: 0, max: 1, whole: true },
  }),
  quote,
  minerPay: (price, { level }) => Math.min(price, level),
  nextTerms: (latest, auction, quoted) =>
    latest.track ? { ...latest, level: nextLevel(latest, auction, quoted ?? quote(auction)) } : latest,
});
