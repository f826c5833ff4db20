import type { CustomRule, FeeRule } from "@softbid/mechanism";
import { blame, checkShape, completeRule, finite, needsCap } from "@softbid/mechanism/custom";
import { clamp } from "../statistics.ts";
import type { Contestant } from "./contestant.ts";
import { type Bidding, truthfulBidding } from "./equilibrium.ts";
import { type Breach, brokenByDraw, brokenByQuote } from "./promises.ts";

/** Reports each promise that the rule's results break. */
function watched(custom: CustomRule, onBreach: (breach: Breach) => void): FeeRule {
  const rule = completeRule(custom);
  return {
    ...rule,
    quote(auction) {
      const quote = rule.quote(auction);
      brokenByQuote(auction, quote, custom.elasticity).forEach(onBreach);
      return quote;
    },
    draw(auction, quote, randomness) {
      const outcome = rule.draw(auction, quote, randomness);
      if (custom.draw) brokenByDraw(auction, outcome, custom.elasticity).forEach(onBreach);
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

export function customContestant(exported: unknown): Contestant {
  const custom = checkShape(exported);
  const breaches: Breach[] = [];
  const rule = watched(custom, (breach) => {
    if (!breaches.some(({ name }) => name === breach.name)) breaches.push(breach);
  });
  const bidding = custom.bid ? ownBidding(custom) : truthfulBidding;
  return { rule, options: {}, bidding, uncapped: !needsCap(custom), breaches };
}

export async function loadRuleModule(path: string): Promise<Contestant> {
  const { importRule } = await import("@softbid/client/files");
  return importRule(path, customContestant);
}
