import type { AuctionView } from "@softbid/node/client/views";
import { compact, counted, whole } from "../../format.ts";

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

/** Whether it runs one of the paper's rules, which all have a sharpness. */
export function isSoft(auction: AuctionView): auction is AuctionView & { m: number; c: number } {
  return auction.m !== null && auction.c !== null;
}

const isUncontested = (auction: AuctionView) => isSoft(auction) && auction.bids.length <= auction.k;

export function summary(auction: AuctionView): string {
  const { phase, packed, bids, k, winners, fees } = auction;
  if (packed === 0) return "Nobody bid in this auction.";
  if (phase === "packed")
    return `It holds ${counted(packed, "sealed bid")} for ${counted(k, "slot")}. The next block opens them.`;
  if (bids.length === 0) return `It packed ${counted(packed, "sealed bid")}, but none was opened.`;
  const contest = `${counted(bids.length, "transfer")} bid for ${counted(k, "slot")} in the chain.`;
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
  return `A winner gets a discount on its bid, sized so that on average, at the demand the chain expects, it is best to bid just what the transfer is worth to you.${rebates}`;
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
