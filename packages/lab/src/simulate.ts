import { descending, sum } from "@softbid/mechanism/amounts";
import type { Terms } from "@softbid/mechanism/fee-rule";
import { type Contestant, settledTerms } from "./contestants.ts";
import { crowdAt, type Experiment } from "./experiment.ts";
import { deriveSeed, seededRandomness } from "./random.ts";

/** What happened in one auction, after its draw. */
export interface AuctionRecord {
  readonly terms: Terms;
  readonly minerRevenue: number;
  readonly userPayments: number;
  readonly winners: number;
  /** The winners' values, added up. */
  readonly welfare: number;
  /** The k highest values, added up. */
  readonly optimum: number;
  readonly capped: boolean;
  /** Whether there were too few bids for a Bayesian rule to pay the miner. */
  readonly belowFloor: boolean;
}

export function* simulate(contestant: Contestant, experiment: Experiment): Generator<AuctionRecord> {
  const { rule, bidding } = contestant;
  const { market, auctions, seed } = experiment;
  let terms = settledTerms(contestant, experiment);
  for (let index = 0; index < auctions; index++) {
    const crowd = crowdAt(experiment, index);
    const auction = { ...market, terms, ...bidding(crowd, market, terms) };
    const quote = rule.quote(auction);
    const { won, paid, extraMinerRevenue } = rule.draw(
      auction,
      quote,
      seededRandomness(deriveSeed(seed, "draw", index)),
    );
    const wonValues = crowd.values.filter((_, i) => won[i]);
    yield {
      terms,
      minerRevenue: quote.minerRevenue + extraMinerRevenue,
      userPayments: sum(paid),
      winners: wonValues.length,
      welfare: sum(descending(wonValues)),
      optimum: sum(descending(crowd.values).subarray(0, market.k)),
      capped: quote.capped ?? false,
      belowFloor: quote.h === 0 && !quote.capped && terms.L > 0,
    };
    terms = rule.nextTerms(terms, auction);
  }
}
