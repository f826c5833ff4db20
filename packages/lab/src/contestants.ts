import type { FeeRule, Terms } from "@softbid/mechanism";
import { CHAIN_RULES, ruleNamed, trackableC } from "@softbid/mechanism";
import type { Breach } from "./custom/promises.ts";
import { clip, meanSquare } from "./demand/distributions.ts";
import { crowdAt, type Experiment, slotDistribution } from "./experiment.ts";
import { LP_POSTED_PRICE, loadLpPostedPrice } from "./lp/lp-posted-price.ts";
import {
  type Bidding,
  eip1559Bidding,
  firstPriceBidding,
  monopolisticBidding,
  truthfulBidding,
} from "./market/equilibrium.ts";

const WARM_UP_AUCTIONS = 64;
/** The paper's λ must exceed e/(e − 1) = 1.582. */
const SMALLEST_LAMBDA = 1.6;
/** The level that the default margin aims for, as a share of the clearing price. */
const PLATEAU_START = 0.8;

/** A rule as it enters an experiment. */
export interface Contestant {
  readonly rule: FeeRule;
  readonly options: Terms;
  readonly bidding: Bidding;
  /** Whether the rule works without a bid cap. */
  readonly uncapped?: boolean;
  /** Those of the options that the user set. */
  readonly chosen?: Terms;
  /** For a rule of the user's, the first example of each thing that it has broken so far. */
  readonly breaches?: readonly Breach[];
}

export const LAB_RULE_NAMES: readonly string[] = [...CHAIN_RULES.map(({ name }) => name), LP_POSTED_PRICE];

const EQUILIBRIA: Readonly<Record<string, Bidding>> = {
  "first-price": firstPriceBidding,
  monopolistic: monopolisticBidding,
  eip1559: eip1559Bidding,
  eip4844: eip1559Bidding,
  aimd: eip1559Bidding,
};

/** The cap stands in these rules' formulas. */
const NEED_A_CAP = ["bayesian", "bayesian-paper", "soft-second-price", "diluted-posted-price"];

/** The experiment as this rule meets it: with the cap lifted, if the rule needs none and the user set none. */
export function experimentFor({ uncapped }: Pick<Contestant, "uncapped">, experiment: Experiment): Experiment {
  const { market, highestValue = 0 } = experiment;
  if (!uncapped || highestValue <= market.maxBid) return experiment;
  return { ...experiment, market: { ...market, maxBid: highestValue } };
}

/** Each rule gets the options that suit the demand, so that none is judged on a bad start. */
function fittedOptions(name: string, experiment: Experiment): Terms {
  const { market, bidders, sizes } = experiment;
  const valueAt = clip(slotDistribution(experiment), market.maxBid);
  const slots = bidders * (sizes?.mean ?? 1);
  const clearingPrice = Math.max(valueAt(Math.max(1 - market.k / slots, 0)), market.tick);
  const c = () => trackableC(meanSquare(valueAt, market.maxBid));
  switch (name) {
    case "bayesian":
      return { c: c() };
    case "bayesian-paper":
      return { c: c(), lambda: Math.max(slots / market.k, SMALLEST_LAMBDA) };
    case "plateau":
      return { level: PLATEAU_START * clearingPrice };
    case "eip1559":
    case "tipless":
    case "eip4844":
    case "aimd":
      return { baseFee: clearingPrice };
    case "dynamic-posted-price":
      return { price: clearingPrice };
    case "diluted-posted-price":
      return { price: clearingPrice, epsilon: Math.min(market.maxBid / 10, clearingPrice) };
    case LP_POSTED_PRICE:
      return { price: valueAt(0.5), honest: Math.max(bidders - 2, 0) };
    default:
      return {};
  }
}

export async function loadContestant(name: string, experiment: Experiment): Promise<Contestant> {
  const rule = name === LP_POSTED_PRICE ? await loadLpPostedPrice() : ruleNamed(name);
  const uncapped = !NEED_A_CAP.includes(name);
  const options = fittedOptions(name, experimentFor({ uncapped }, experiment));
  return { rule, options, bidding: EQUILIBRIA[name] ?? truthfulBidding, uncapped };
}

/** The terms after some calm auctions, by when a moving price has found its level. */
export function settledTerms(contestant: Contestant, given: Experiment): Terms {
  const { rule, options, bidding } = contestant;
  const experiment = experimentFor(contestant, given);
  const { market, warmUp = WARM_UP_AUCTIONS } = experiment;
  let terms = rule.initialTerms(market, options);
  for (let index = -warmUp; index < 0; index++) {
    const crowd = crowdAt(experiment, index);
    terms = rule.nextTerms(terms, { ...market, terms, sizes: crowd.sizes, ...bidding(crowd, market, terms) });
  }
  return terms;
}
