import type { Auction, FeeRule, Quote } from "../../fee-rule.ts";
import { meanPayments } from "../../pricing/displacement.ts";
import { totalSlots, unlessAllOne } from "../../pricing/sizes.ts";
import { sumPowers } from "../../pricing/variation.ts";
import {
  type Calibration,
  provenCalibration,
  searchedCalibration,
  topPrice,
  unpaidCalibration,
} from "./calibration.ts";
import { drawWinners } from "./draw.ts";
import { priceSafely } from "./safety-net.ts";
import { chooseTerms, lowestScaledRevenue, reachesFloor, revenueScale, termsAt } from "./terms.ts";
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

function softRule(name: string, calibration: Calibration, tracking: Tracking): FeeRule {
  return {
    name,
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
    nextTerms: follow(calibration, tracking),
    lowestRevenue: ({ k, maxBid }, terms) => lowestScaledRevenue(calibration, terms, k) * maxBid,
  };
}

const softRules = (tracking: Tracking): FeeRule[] => [
  softRule("bayesian", searchedCalibration, tracking),
  softRule("bayesian-paper", provenCalibration, tracking),
  softRule("soft-second-price", unpaidCalibration, tracking),
];

export const [bayesian, bayesianPaper, softSecondPrice] = softRules(trackPaidDemand).map(
  (rule): FeeRule => ({ ...rule, takesSizes: true }),
);

/** The same three, as chains of rules version 1 run them. */
export const VERSION_1_BAYESIAN_RULES: readonly FeeRule[] = softRules(trackEveryBid);
