import { type BuiltInRule, type CustomRule, type FeeRule, ruleNamed } from "@softbid/mechanism";
import { blame, checkShape, completeRule, finite, needsCap } from "@softbid/mechanism/custom";
import type { Experiment } from "../demand/experiment.ts";
import { clamp } from "../statistics.ts";
import { asDescribed, type Contestant } from "./contestant.ts";
import { type Bidding, truthfulBidding } from "./equilibrium.ts";
import { LP_POSTED_PRICE } from "./lp/lp-posted-price.ts";
import { type Breach, brokenByDraw, brokenByQuote } from "./promises.ts";

/** Reports each promise that the rule's results break. */
function watched(custom: CustomRule, elasticity: number | undefined, onBreach: (breach: Breach) => void): FeeRule {
  const rule = completeRule(custom);
  return {
    ...rule,
    quote(auction) {
      const quote = rule.quote(auction);
      brokenByQuote(auction, quote, elasticity).forEach(onBreach);
      return quote;
    },
    draw(auction, quote, randomness) {
      const outcome = rule.draw(auction, quote, randomness);
      if (custom.draw) brokenByDraw(auction, outcome, elasticity).forEach(onBreach);
      return outcome;
    },
  };
}

function ownBidding(custom: CustomRule): Bidding {
  return (crowd, market, terms) => {
    const situation = { ...market, terms, bidders: crowd.values.length, distribution: crowd.distribution };
    const bidOf = (value: number) => clamp(finite(custom.bid?.(value, situation), "the bid"), 0, market.maxBid);
    return { ...truthfulBidding(crowd, market, terms), bids: blame(custom, "bid", () => crowd.values.map(bidOf)) };
  };
}

/** A built-in rule, to wrap. A copy made with `...` keeps its fitted options, its users' bidding and its block size. */
export function ruleToWrap(name: string): FeeRule {
  if (name === LP_POSTED_PRICE) throw new RangeError(`${name} loads a solver first, so it cannot be wrapped.`);
  return { ...ruleNamed(name) };
}

export function customContestant(exported: unknown, experiment?: Experiment): Contestant {
  const custom = checkShape(exported);
  const { about } = custom as Partial<BuiltInRule>;
  const capless = custom.needsCap === undefined ? undefined : !custom.needsCap;
  const usual: Omit<Contestant, "rule"> =
    experiment && typeof about?.fit === "function"
      ? asDescribed(about, experiment, capless)
      : { options: {}, bidding: truthfulBidding, uncapped: !needsCap(custom) };
  const breaches: Breach[] = [];
  const rule = watched(custom, custom.elasticity ?? usual.about?.elasticity, (breach) => {
    if (!breaches.some(({ name }) => name === breach.name)) breaches.push(breach);
  });
  return { ...usual, rule, ...(custom.bid && { bidding: ownBidding(custom) }), breaches };
}

export async function loadRuleModule(path: string, experiment?: Experiment): Promise<Contestant> {
  const { importRule } = await import("@softbid/client/files");
  return importRule(path, (exported) => customContestant(exported, experiment));
}
