import { type About, type FeeRule, type Outlook, RULES, ruleNamed, type Terms } from "@softbid/mechanism";
import { clip, meanSquare } from "../demand/distributions.ts";
import { crowdAt, type Experiment, slotDistribution } from "../demand/experiment.ts";
import {
  type Bidding,
  eip1559Bidding,
  firstPriceBidding,
  monopolisticBidding,
  truthfulBidding,
} from "./equilibrium.ts";
import { LP_POSTED_PRICE, loadLpPostedPrice } from "./lp/lp-posted-price.ts";
import type { Breach } from "./promises.ts";

const WARM_UP_AUCTIONS = 64;

/** A rule as it enters an experiment. */
export interface Contestant {
  readonly rule: FeeRule;
  /** What a built-in rule says of itself, or what the one that a rule of the user's wraps does. */
  readonly about?: About;
  readonly options: Terms;
  readonly bidding: Bidding;
  /** Whether the rule works without a bid cap. */
  readonly uncapped?: boolean;
  /** Those of the options that the user set. */
  readonly chosen?: Terms;
  /** For a rule of the user's, the first example of each thing that it has broken so far. */
  readonly breaches?: readonly Breach[];
}

export const LAB_RULE_NAMES: readonly string[] = [...RULES.map(({ name }) => name), LP_POSTED_PRICE];

const EQUILIBRIA: Readonly<Record<About["bidding"], Bidding>> = {
  truthful: truthfulBidding,
  "pay-your-bid": firstPriceBidding,
  "pay-the-lowest": monopolisticBidding,
  tips: eip1559Bidding,
};

/** The experiment as this rule meets it: with the cap lifted, if the rule needs none and the user set none. */
export function experimentFor({ uncapped }: Pick<Contestant, "uncapped">, experiment: Experiment): Experiment {
  const { market, highestValue = 0 } = experiment;
  if (!uncapped || highestValue <= market.maxBid) return experiment;
  return { ...experiment, market: { ...market, maxBid: highestValue } };
}

function outlookOf(experiment: Experiment): Outlook {
  const { market, bidders, sizes } = experiment;
  const valueAt = clip(slotDistribution(experiment), market.maxBid);
  const slots = bidders * (sizes?.mean ?? 1);
  const clearingPrice = Math.max(valueAt(Math.max(1 - market.k / slots, 0)), market.tick);
  const medianValue = valueAt(0.5);
  return {
    ...market,
    bidders,
    slots,
    clearingPrice,
    medianValue,
    meanSquare: () => meanSquare(valueAt, market.maxBid),
  };
}

/** A rule gets the options that suit the demand, so that none is judged on a bad start. */
export function asDescribed(
  about: About,
  experiment: Experiment,
  uncapped = !about.needsCap,
): Omit<Contestant, "rule"> {
  const options = about.fit(outlookOf(experimentFor({ uncapped }, experiment)));
  return { about, options, bidding: EQUILIBRIA[about.bidding], uncapped };
}

export async function loadContestant(name: string, experiment: Experiment): Promise<Contestant> {
  const rule = name === LP_POSTED_PRICE ? await loadLpPostedPrice() : ruleNamed(name);
  return { rule, ...asDescribed(rule.about, experiment) };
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
