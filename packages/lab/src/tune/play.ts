import type { Auction, FeeRule, Quote, Terms } from "@softbid/mechanism";
import { crowdAt, type Experiment } from "../demand/experiment.ts";

const WARM_UP_AUCTIONS = 64;

/** Truthful users' auctions, once the terms have settled. As on a chain, each one's terms are an auction old. */
export function* play(rule: FeeRule, options: Terms, experiment: Experiment): Generator<[Auction, Quote]> {
  const { market, auctions } = experiment;
  let latest = rule.initialTerms(market, options);
  let terms = latest;
  for (let index = -WARM_UP_AUCTIONS; index < auctions; index++) {
    const { values, sizes } = crowdAt(experiment, index);
    const auction = { ...market, terms, sizes, bids: values, tips: new Float64Array(values.length) };
    const quote = rule.quote(auction);
    if (index >= 0) yield [auction, quote];
    [terms, latest] = [latest, rule.nextTerms(latest, auction, quote)];
  }
}
