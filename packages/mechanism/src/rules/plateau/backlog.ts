import type { Auction, Terms } from "../../fee-rule.ts";
import { defineRule } from "../define.ts";
import { plateau } from "./plateau.ts";

/** The highest level at which the held bids would fill the block even without the largest of them, or 0. */
function heldLevel({ bids, k, sizes, standing, terms }: Auction): number {
  if (!standing) return 0;
  const held: number[] = [];
  for (let i = 0; i < bids.length; i++) if (standing[i] >= terms.hold) held.push(i);
  if (!sizes) return Float64Array.from(held, (i) => bids[i]).sort()[held.length - k - 1] ?? 0;
  let [slots, largest] = [0, 0];
  for (const i of held.sort((a, b) => bids[b] - bids[a])) {
    slots += sizes[i];
    largest = Math.max(largest, sizes[i]);
    if (slots - largest >= k) return bids[i];
  }
  return 0;
}

const termsOf = (auction: Auction): Terms => ({ ...auction.terms, level: heldLevel(auction) });
const levelled = (auction: Auction): Auction => ({ ...auction, terms: termsOf(auction) });

/**
 * `plateau`, with its level set by the standing bids that have at least `hold` auctions left. Nobody can drop or change
 * those, so no new bid moves the level or takes the auction off the plateau.
 */
export const backlog = defineRule({
  name: "backlog",
  about: {
    family: "plateau",
    since: 3,
    winning: "The highest bids win, and each pays the best losing bids, one for each of its slots.",
    revenue: "For each slot the miner gets the price at which the queue alone would fill the block. The rest is burnt.",
    terms: { hold: { label: "Auctions that a held bid has left" }, level: plateau.about.terms.level },
    flags: plateau.about.flags,
    leastPatience: ({ hold }) => hold,
  },
  takesSizes: true,
  options: () => ({ hold: { fallback: 8, min: 1, max: 65_535, whole: true } }),
  termsOf,
  // Too few bids to fill the block leave a level of 0, where the auction is as truthful as on the plateau.
  quote: (auction) => ({ ...plateau.quote(levelled(auction)), offPlateau: false }),
  draw: (auction, quote, randomness) => plateau.draw(levelled(auction), quote, randomness),
});
