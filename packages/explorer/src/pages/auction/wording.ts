import type { AuctionView } from "@softbid/client/views";
import { compact, counted, whole } from "../../format.ts";
import { isSoft, isUncontested } from "./kind.ts";

const RIVALS = new Map([
  ["first-price", "The highest bids win, and each pays its whole bid to the miner."],
  ["second-price", "The highest bids win, and each pays the miner the best losing bid."],
  [
    "eip1559",
    "Bids that cover the base fee win in order of their tips. The base fee is burnt, and the miner keeps the tips.",
  ],
  [
    "burning-second-price",
    "Winners are drawn from the highest bids and pay the next bid. The miner earns a share of the bids below.",
  ],
  ["monopolistic", "All winners pay one price: the one that earns the miner most."],
  [
    "rsop",
    "Bids fall at random into two halves, and each half sets the other's price. Chances and prices here are estimates.",
  ],
  ["dynamic-posted-price", "Winners are drawn from the bids that meet a posted price, and pay it to the miner."],
]);

export function summary(auction: AuctionView): string {
  const { phase, packed, bids, k, winners, fees } = auction;
  const slots = auction.mechanism === "eip1559" ? `up to ${counted(2 * k, "slot")}` : counted(k, "slot");
  if (packed === 0) return "No bid was packed in this auction.";
  if (phase === "packed") return `It holds ${counted(packed, "sealed bid")} for ${slots}. The next block opens them.`;
  if (bids.length === 0) return `It packed ${counted(packed, "sealed bid")}, but none was opened.`;
  const contest = `${counted(bids.length, "transfer")} bid for ${slots}.`;
  if (isUncontested(auction)) return `${contest} There is room for all, so every bid wins for free.`;
  if (phase === "revealed")
    return `${contest} Their chances and prices are fixed, and the next block draws the winners.`;
  return `${contest} ${counted(winners ?? 0, "winner")} paid ${whole(fees)} in all, and the losers paid nothing.`;
}

export function explainChance(auction: AuctionView): string {
  if (!isSoft(auction)) return RIVALS.get(auction.mechanism) ?? `The rule is ${auction.mechanism}.`;
  if (isUncontested(auction)) return "With no more bids than slots, there is nothing to draw.";
  if (auction.m === 0) return "Slots are raffled, and at a sharpness of 0 every bid holds the same number of tickets.";
  const ratio = compact(Number(Math.exp(auction.m).toPrecision(auction.m > 2 ? 2 : 3)));
  return `Slots are raffled, and a higher bid holds more tickets: a bid at the cap has ${ratio} times as many as a bid of zero. So a low bid can win, and a high one can lose.`;
}

export function explainPrice(auction: AuctionView): string {
  if (!isSoft(auction))
    return "Only winners pay. The gap below the dashed line is the part of its bid that a winner keeps.";
  if (isUncontested(auction)) return "A slot that nobody else wants costs nothing.";
  if (auction.capped)
    return "A winner never pays more than it bid. The safety net acted here, so honest bidding may not have been best.";
  const rebates = auction.bids.some(({ price }) => price?.startsWith("-")) ? " A price below zero is a rebate." : "";
  return `Only winners pay, and never more than they bid. The discount stands in for what a bidder could have saved by bidding less.${rebates}`;
}

export function explainGain({ h }: AuctionView): string {
  const peak = h === 0 ? "Whatever the others bid" : "At the expected demand";
  return `Say the picked transfer is worth its bid. A lower bid misses slots, and a higher one overpays. ${peak}, the truth gains most.`;
}

export function explainRevenue(auction: AuctionView): string {
  if (!isSoft(auction)) return "The miner gets what the rule gives it, and the rest of the fees is burnt.";
  if (auction.terms.L === 0) return "This rule pays the miner no revenue, so every fee is burnt.";
  if (auction.h === 0 && !auction.capped)
    return "With this few bids for its slots, the miner earns no revenue, and any fees are burnt.";
  const deal = auction.capped
    ? "The safety net scaled it down here, to keep prices within the bids and the budget."
    : "It is built so that a side deal with any one bidder gains the pair nothing.";
  return `The miner's pay is a formula of all the bids, fixed before the draw. ${deal} The rest is burnt.`;
}
