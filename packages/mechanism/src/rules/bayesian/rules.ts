import type { About, BuiltInRule } from "../../about.ts";
import type { Auction, FeeRule, Quote } from "../../fee-rule.ts";
import { meanPayments } from "../../pricing/displacement.ts";
import { totalSlots, unlessAllOne } from "../../pricing/sizes.ts";
import { sumPowers } from "../../pricing/variation.ts";
import { defineRule } from "../define.ts";
import {
  type Calibration,
  provenCalibration,
  searchedCalibration,
  topPrice,
  trackableC,
  unpaidCalibration,
} from "./calibration.ts";
import { drawWinners } from "./draw.ts";
import { priceSafely } from "./safety-net.ts";
import { chooseTerms, lowestScaledRevenue, OPTIONS, reachesFloor, revenueScale, termsAt } from "./terms.ts";
import { type Tracking, trackEveryBid, trackPaidDemand } from "./tracking.ts";

function scaledBids({ bids, maxBid }: Auction): Float64Array {
  if (maxBid === 1) return bids;
  const scaled = new Float64Array(bids.length);
  for (let i = 0; i < bids.length; i++) scaled[i] = bids[i] / maxBid;
  return scaled;
}

function quote(auction: Auction): Quote {
  const { bids, k, maxBid, terms, sizes } = auction;
  const wanted = revenueScale(terms, k, bids.length, totalSlots(bids.length, sizes));
  const { allocation, price, minerRevenue, h } = priceSafely(scaledBids(auction), {
    k,
    m: terms.m,
    h: wanted,
    c: terms.c,
    sizes,
  });
  // A price that the safety net holds at its bid can round past it.
  for (let i = 0; i < bids.length; i++) price[i] = Math.min(price[i] * maxBid, bids[i]);
  return { allocation, price, minerRevenue: minerRevenue * maxBid, h, capped: h < wanted };
}

/** A miner who bids gets its revenue back, so only the rest of the fees is sure to be a cost. */
function costOf({ k, maxBid, terms, sizes }: Auction, quoted: Quote): number {
  const cost = meanPayments(quoted, sizes) - Math.max(0, quoted.minerRevenue);
  return cost / (maxBid * k * topPrice({ k, lambda: terms.lambda, m: terms.m }));
}

function follow(calibration: Calibration, tracking: Tracking): FeeRule["nextTerms"] {
  return (latest, auction, known) => {
    const { bids, k, sizes } = auction;
    const slots = totalSlots(bids.length, sizes);
    if (!latest.trackC || !reachesFloor(latest, k, bids.length, slots)) return latest;
    const { squares } = sumPowers(scaledBids(auction), sizes);
    const changes = tracking(latest, { slots, squares, cost: () => costOf(auction, known ?? quote(auction)) });
    return changes ? termsAt(calibration, { ...latest, ...changes }, k, changes.c) : latest;
  };
}

const ABOUT: Partial<About> & Pick<About, "winning" | "revenue"> = {
  family: "soft",
  winning: "The slots are raffled. A higher bid has a better chance, at a price that makes bidding one's value best.",
  revenue: "The miner earns a share of the fees that it cannot raise by a deal with a user. The rest is burnt.",
  options: OPTIONS,
  terms: {
    m: { label: "Sharpness, m", felt: "sharpness" },
    c: { label: "Expected (bid ÷ cap)², c" },
    L: { label: "Revenue level, L" },
    lambda: { label: "Demand for revenue, λ", kind: "blocks" },
    crowd: { label: "Usual demand, in slots", kind: "slots" },
    trackC: { label: "In later auctions, c", states: ["Stays fixed", "Follows demand"] },
    fixedL: { label: "In later auctions, L", states: ["Follows c", "Stays fixed"] },
  },
  needsCap: true,
  maxPatience: 0,
  againstPatience: "its proofs assume that nobody knows another's bid, and standing bids are public",
};

function softRule(name: string, calibration: Calibration, about: Partial<About>): BuiltInRule {
  return defineRule({
    name,
    about: { ...ABOUT, ...about },
    takesSizes: true,
    initialTerms({ k }, options) {
      if (calibration === unpaidCalibration && options.L) {
        throw new RangeError(`L must be 0 under ${name}. Leave it out, or use bayesian`);
      }
      return chooseTerms(calibration, k, options);
    },
    quote,
    draw(auction, { price }, randomness) {
      const won = drawWinners(scaledBids(auction), auction.k, auction.terms.m, randomness, unlessAllOne(auction.sizes));
      const paid = new Float64Array(won.length);
      for (let i = 0; i < won.length; i++) if (won[i]) paid[i] = price[i];
      return { won, paid, extraMinerRevenue: 0 };
    },
    nextTerms: follow(calibration, trackPaidDemand),
    lowestRevenue: ({ k, maxBid }, terms) => lowestScaledRevenue(calibration, terms, k) * maxBid,
    formerly: { upTo: 1, takesSizes: false, nextTerms: follow(calibration, trackEveryBid) },
  });
}

/** The paper's λ must exceed e/(e − 1) = 1.582. */
const SMALLEST_LAMBDA = 1.6;

export const bayesian = softRule("bayesian", searchedCalibration, {
  fit: ({ meanSquare }) => ({ c: trackableC(meanSquare()) }),
});

export const bayesianPaper = softRule("bayesian-paper", provenCalibration, {
  fit: ({ meanSquare, slots, k }) => ({ c: trackableC(meanSquare()), lambda: Math.max(slots / k, SMALLEST_LAMBDA) }),
});

export const softSecondPrice = softRule("soft-second-price", unpaidCalibration, { revenue: "All the fees are burnt." });
