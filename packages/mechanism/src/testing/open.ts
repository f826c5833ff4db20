import type { Terms } from "../fee-rule.ts";
import { RULES, ruleNamed } from "../rules/index.ts";

export const RIVAL_RULES = RULES.filter(({ about }) => about.family === "rival");
export const VERSION_1_BAYESIAN_RULES = RULES.filter(({ about }) => about.family === "soft").map(({ name }) =>
  ruleNamed(name, 1),
);

export interface Opening {
  readonly k: number;
  readonly maxBid?: number;
  readonly options?: Terms;
  readonly tips?: readonly number[];
  readonly sizes?: readonly number[];
  readonly standing?: readonly number[];
}

/** A rule's first auction on these bids, in whole base units as on a chain. */
export function open(name: string, bids: readonly number[], opening: Opening) {
  const { k, maxBid = 100, options = {}, tips = bids.map(() => 0), sizes, standing } = opening;
  const rule = ruleNamed(name);
  const market = { k, maxBid, tick: 1 };
  const terms = rule.initialTerms(market, options);
  const amounts = { bids: Float64Array.from(bids), tips: Float64Array.from(tips) };
  const auction = {
    ...market,
    terms,
    ...amounts,
    sizes: sizes && Uint32Array.from(sizes),
    standing: standing && Uint32Array.from(standing),
  };
  const quote = rule.quote(auction);
  return {
    terms: rule.termsOf?.(auction) ?? terms,
    quote,
    shown: [[...quote.allocation], [...quote.price], quote.minerRevenue],
    draw: (uniforms: readonly number[]) => rule.draw(auction, quote, (i) => uniforms[i]),
    next: (latest = terms) => rule.nextTerms(latest, auction),
  };
}
