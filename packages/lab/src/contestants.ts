import { trackableC } from "@softbid/mechanism/bayesian/calibration";
import type { FeeRule, Terms } from "@softbid/mechanism/fee-rule";
import { CHAIN_RULES, ruleNamed } from "@softbid/mechanism/rules";
import { clip, meanSquare } from "./distributions.ts";
import {
  type Bidding,
  eip1559Bidding,
  firstPriceBidding,
  monopolisticBidding,
  truthfulBidding,
} from "./equilibrium.ts";
import { crowdAt, type Experiment } from "./experiment.ts";
import { LP_POSTED_PRICE, loadLpPostedPrice } from "./lp/lp-posted-price.ts";

const WARM_UP_AUCTIONS = 64;
/** The paper's λ must exceed e/(e − 1) = 1.582. */
const SMALLEST_LAMBDA = 1.6;

/** A rule as it enters an experiment. */
export interface Contestant {
  readonly rule: FeeRule;
  readonly options: Terms;
  readonly bidding: Bidding;
}

export const LAB_RULE_NAMES: readonly string[] = [...CHAIN_RULES.map(({ name }) => name), LP_POSTED_PRICE];

const EQUILIBRIA: Readonly<Record<string, Bidding>> = {
  "first-price": firstPriceBidding,
  monopolistic: monopolisticBidding,
  eip1559: eip1559Bidding,
};

/** Each rule gets the options that suit the demand, so that none is judged on a bad start. */
function fittedOptions(name: string, { market, distribution, bidders }: Experiment): Terms {
  const valueAt = clip(distribution, market.maxBid);
  const clearingPrice = Math.max(valueAt(Math.max(1 - market.k / bidders, 0)), market.tick);
  const c = () => trackableC(meanSquare(distribution, market.maxBid));
  switch (name) {
    case "bayesian":
      return { c: c() };
    case "bayesian-paper":
      return { c: c(), lambda: Math.max(bidders / market.k, SMALLEST_LAMBDA) };
    case "eip1559":
      return { baseFee: clearingPrice };
    case "dynamic-posted-price":
      return { price: clearingPrice };
    case LP_POSTED_PRICE:
      return { price: valueAt(0.5), honest: Math.max(bidders - 2, 0) };
    default:
      return {};
  }
}

export async function loadContestant(name: string, experiment: Experiment): Promise<Contestant> {
  const rule = name === LP_POSTED_PRICE ? await loadLpPostedPrice() : ruleNamed(name);
  return { rule, options: fittedOptions(name, experiment), bidding: EQUILIBRIA[name] ?? truthfulBidding };
}

/** The terms after some calm auctions, by when a moving price has found its level. */
export function settledTerms({ rule, options, bidding }: Contestant, experiment: Experiment): Terms {
  const { market } = experiment;
  let terms = rule.initialTerms(market, options);
  for (let index = -WARM_UP_AUCTIONS; index < 0; index++) {
    terms = rule.nextTerms(terms, { ...market, terms, ...bidding(crowdAt(experiment, index), market, terms) });
  }
  return terms;
}
