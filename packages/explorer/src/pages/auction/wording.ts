import { compact, counted, whole } from "../../format.ts";
import type { Explanation } from "./explanation.ts";
import { explainPlateau } from "./plateau/wording.ts";
import { isUncontested, type Study } from "./study.ts";

const WINNERS_PAY = "Only winners pay. The gap below the dashed line is the part of its bid that a winner keeps.";
const WHAT_IS_LEFT = "The miner gets what the rule gives it, and the rest of the fees is burnt.";

export function summary(auction: Study): string {
  const { phase, packed, bids, k, slots, slotsOpened, sized, winners, fees, standing } = auction;
  const room = `${auction.room > k ? "up to " : ""}${counted(auction.room, "slot")}`;
  const taking = (taken: number) => (sized ? `, ${counted(taken, "slot")} in all,` : "");
  if (packed === 0 && bids.length === 0) return "No bid was packed in this auction.";
  if (phase === "packed")
    return `It holds ${counted(packed, "sealed bid")}${taking(slots)} for ${room}. The next block opens them.`;
  if (bids.length === 0) return `It packed ${counted(packed, "sealed bid")}, but none was opened.`;
  const contest = `${counted(bids.length, "transfer")}${taking(slotsOpened)} bid for ${room}${standing ? `, ${whole(standing)} of them from the queue` : ""}.`;
  if (isUncontested(auction)) return `${contest} There is room for all, so every bid wins at a price of 0.`;
  if (phase === "revealed") return `${contest} Their chances and prices are fixed, and the next block settles it.`;
  const paid = `${contest} ${counted(winners ?? 0, "winner")} paid ${whole(fees)} in all`;
  if (winners === bids.length) return `${paid}.`;
  const staying = bids.filter(({ status }) => status === "standing").length;
  const queued = staying > 0 ? ` ${whole(staying)} of those went on to the next auction.` : "";
  return `${paid}, and the losers paid ${auction.entryFees === "0" ? "nothing" : "only their entry fees"}.${queued}`;
}

function raffle({ terms: { m }, sized }: Study): string {
  if (m === 0) return "Slots are raffled, and at a sharpness of 0 every bid holds the same number of tickets.";
  const ratio = compact(Number(Math.exp(m).toPrecision(m > 2 ? 2 : 3)));
  const tickets = `Slots are raffled, and a higher bid holds more tickets: a bid at the cap has ${ratio} times as many as a bid of zero.`;
  return sized
    ? `${tickets} Size earns no tickets, and a large bid is less likely to fit.`
    : `${tickets} So a low bid can win, and a high one can lose.`;
}

function discount({ capped, bids, sized }: Study): string {
  if (capped)
    return "A winner never pays more than it bid. The safety net acted here, so honest bidding may not have been best.";
  const rebates = bids.some(({ price }) => price?.startsWith("-")) ? " A price below zero is a rebate." : "";
  return `Only winners pay${sized ? ", for each of their slots" : ""}, and never more than they bid. The discount stands in for what a bidder could have saved by bidding less.${rebates}`;
}

function softRevenue({ terms, h, capped }: Study): string {
  if (terms.L === 0) return "This rule pays the miner no revenue, so every fee is burnt.";
  if (h === 0 && !capped)
    return "With this few bids for its slots, the miner earns no revenue, and any fees are burnt.";
  const deal = capped
    ? "The safety net scaled it down here, to keep prices within the bids and the budget."
    : "It is built so that a side deal with any one bidder gains the pair nothing.";
  return `The miner's pay is a formula of all the bids, fixed before the draw. ${deal} The rest is burnt.`;
}

function explainSoft(auction: Study): Explanation {
  const revenue = softRevenue(auction);
  if (isUncontested(auction)) {
    const chance = "With room for every bid, there is nothing to draw.";
    return { chance, price: "A slot that nobody else wants costs nothing.", revenue };
  }
  const peak = auction.h === 0 ? "Whatever the others bid" : "At the expected demand";
  const gain = `Say the picked transfer is worth its bid. A lower bid misses slots, and a higher one overpays. ${peak}, the truth gains most.`;
  return { chance: raffle(auction), price: discount(auction), revenue, gain: auction.capped ? undefined : gain };
}

export function explain(auction: Study): Explanation {
  const { family, mechanism, about } = auction;
  if (family === "soft") return explainSoft(auction);
  if (family === "plateau") return explainPlateau(auction);
  const own = `This chain runs “${mechanism}”, a rule from its operator's own file. The plots show what that rule decided.`;
  return { chance: about?.winning ?? own, price: WINNERS_PAY, revenue: about?.revenue ?? WHAT_IS_LEFT };
}
