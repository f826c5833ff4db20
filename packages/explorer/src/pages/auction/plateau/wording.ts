import { counted, percent, whole } from "../../../format.ts";
import type { Explanation } from "../explanation.ts";
import type { Study } from "../study.ts";
import { edgeOf } from "./measures.ts";

/** Whether a bid below its worth could gain. It gains by paying less than the level, so never at a level of 0. */
export const rewardsShading = ({ offPlateau, terms }: Study) => offPlateau === true && terms.level > 0;

function winning(auction: Study): string {
  const { slotsOpened, k, ranking } = auction;
  if (slotsOpened < k) return "The highest bids win until the block is full. Here there is room for all.";
  const inDoubt = ranking.filter(({ chance }) => chance > 0 && chance < 1);
  const rule = `The highest bids win until the block is full. The lowest with a chance is the edge, here ${whole(edgeOf(auction))}.`;
  if (inDoubt.length === 0) return rule;
  const chance = percent(inDoubt[0].chance);
  return inDoubt.length === 1
    ? `${rule} It fits only in part, so its chance is the share that fits: ${chance}.`
    : `${rule} ${whole(inDoubt.length)} equal bids share it, each with a chance of ${chance}.`;
}

export function explainPlateau(auction: Study): Explanation {
  const { offPlateau, k, terms, sized } = auction;
  const displaced = sized
    ? "For each slot, a winner pays the losing bid that it displaced"
    : "A winner pays the best losing bid";
  const split = "For each slot, the miner gets the lesser of the winner's bid and the level P. The rest is burnt.";
  const shared = auction.minerLostPay
    ? "The miner was slashed, so all of it is burnt."
    : `The miner gets ${offPlateau ? "up to P" : "P of that"}, and the rest is burnt.`;
  return {
    chance: winning(auction),
    price: offPlateau
      ? `${displaced}, or P if that is more, but never more than its own bid. ${shared}`
      : `${displaced}, as in a second-price auction. ${shared}`,
    gain: rewardsShading(auction)
      ? "Say the picked transfer is worth its bid. Off the plateau, a bid below P can win and pay only itself, so one who knew the other bids could gain by bidding less."
      : "Say the picked transfer is worth its bid. The other bids set its price, so a lower bid can only lose it the slot. No other bid gains more than the truth.",
    revenue: offPlateau
      ? `${split} So a fake bid costs the miner at least what it brings.`
      : `${split} On the plateau the miner's pay ${sized ? "averages" : "is"} ${whole(k)} × ${whole(Math.round(terms.level))}, which no fake or dropped bid can raise.`,
  };
}

export function explainStanding(auction: Study): string {
  if (auction.levelFromQueue) {
    return auction.terms.level > 0
      ? "The held bids at or above P would fill the block even without the largest of them. So no new bid could change the miner's pay, and in this auction the true value was the best bid."
      : "No price above 0 lets the held bids fill the block without the largest of them. So this is a second-price auction whose fees are all burnt.";
  }
  if (!auction.offPlateau)
    return "The bids at or above P would fill the block even without the largest of them. So no one bid could change the miner's pay, and for a bidder acting alone the true value was the best bid, whatever it knew of the others.";
  const cause = "Too few bids reached P to fill the block without the largest of them.";
  return rewardsShading(auction)
    ? `${cause} So one bid could change the miner's pay, and the true value may not have been the best bid. Nobody paid more than they bid.`
    : `${cause} With P at 0 that does no harm: this is a second-price auction, and the true value was still the best bid.`;
}

export function explainLevel({ terms: { level, margin, track, hold }, levelFromQueue }: Study): string {
  if (levelFromQueue)
    return `The level P is what the miner gets for a slot. It is the price at which the held bids alone would fill the block: those that stand, with at least ${counted(hold, "auction")} left.`;
  const what = "The level P is the most that the miner gets for a slot, and was fixed before any bid could be read.";
  if (!track) return `${what} On this chain it never moves. The edge is the lowest bid that can win a full block.`;
  const atZero = level === 0 ? " While it is 0, every fee is burnt." : "";
  return `${what} It aims at ${percent(1 - margin)} of the edge, the lowest bid that can win a full block. P falls there at once, but rises slowly.${atZero}`;
}
