import type { Auction, FeeRule, Quote } from "../fee-rule.ts";
import type { PricingParameters } from "../pricing/price-bids.ts";
import { type Calibration, provenCalibration, searchedCalibration, unpaidCalibration } from "./calibration.ts";
import { drawWinners } from "./draw.ts";
import { priceSafely } from "./safety-net.ts";
import { chooseTerms, followDemand, lowestScaledRevenue, revenueScale } from "./terms.ts";

function scaledBids({ bids, maxBid }: Auction): Float64Array {
  if (maxBid === 1) return bids;
  const scaled = new Float64Array(bids.length);
  for (let i = 0; i < bids.length; i++) scaled[i] = bids[i] / maxBid;
  return scaled;
}

function quote(auction: Auction): Quote {
  const { bids, k, maxBid, terms } = auction;
  const wanted = revenueScale(terms, k, bids.length);
  const { allocation, price, minerRevenue, h } = priceSafely(scaledBids(auction), {
    k,
    m: terms.m,
    h: wanted,
    c: terms.c,
  });
  // A price that the safety net holds at its bid can round past it.
  for (let i = 0; i < bids.length; i++) price[i] = Math.min(price[i] * maxBid, bids[i]);
  return { allocation, price, minerRevenue: minerRevenue * maxBid, h, capped: h < wanted };
}

function softRule(name: string, calibration: Calibration): FeeRule {
  return {
    name,
    initialTerms: ({ k }, options) => chooseTerms(calibration, k, options),
    quote,
    draw(auction, { price }, randomness) {
      const won = drawWinners(scaledBids(auction), auction.k, auction.terms.m, randomness);
      const paid = new Float64Array(won.length);
      for (let i = 0; i < won.length; i++) if (won[i]) paid[i] = price[i];
      return { won, paid, extraMinerRevenue: 0 };
    },
    nextTerms: (latest, auction) => followDemand(calibration, latest, auction.k, scaledBids(auction)),
    lowestRevenue: ({ k, maxBid }, terms) => lowestScaledRevenue(calibration, terms, k) * maxBid,
  };
}

export const bayesian: FeeRule = softRule("bayesian", searchedCalibration);

export const bayesianPaper: FeeRule = softRule("bayesian-paper", provenCalibration);

export const softSecondPrice: FeeRule = {
  ...softRule("soft-second-price", unpaidCalibration),
  initialTerms({ k }, options) {
    if (options.L) throw new RangeError("L must be 0 under soft-second-price. Leave it out, or use bayesian");
    return chooseTerms(unpaidCalibration, k, options);
  },
};

/** What `bayesian` would pass to `priceBids` for these bids, in [0, 1]. `capped` says that the safety net acted. */
export function defaultParameters(
  bids: Float64Array,
  { k, m, c }: { readonly k: number; readonly m?: number; readonly c?: number },
): PricingParameters & { readonly capped: boolean } {
  const terms = chooseTerms(searchedCalibration, k, { ...(m !== undefined && { m }), ...(c !== undefined && { c }) });
  const wanted = { k, m: terms.m, h: revenueScale(terms, k, bids.length), c: terms.c };
  const { h } = priceSafely(bids, wanted);
  return { ...wanted, h, capped: h < wanted.h };
}
