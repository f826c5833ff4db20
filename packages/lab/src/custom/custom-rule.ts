import type { Auction, CustomRule, FeeRule, Outcome, Quote, Randomness, Terms } from "@softbid/mechanism";
import { chargeWinners } from "@softbid/mechanism";
import type { Contestant } from "../contestants.ts";
import { type Bidding, truthfulBidding } from "../market/equilibrium.ts";
import { clamp } from "../statistics.ts";
import { type Breach, brokenByDraw, brokenByQuote } from "./promises.ts";
import { checkOutcome, checkQuote, checkTerms, finite } from "./returns.ts";
import { checkShape, needsCap } from "./shape.ts";

/** Systematic sampling, which gives every bid exactly its quoted chance, whatever the chances are. */
function drawByChance(quote: Quote, randomness: Randomness): Outcome {
  let reach = quote.allocation.length > 0 ? randomness(0) : 0;
  const won = Uint8Array.from(quote.allocation, (chance) => {
    const before = Math.floor(reach);
    reach += chance;
    return Number(Math.floor(reach) > before);
  });
  return chargeWinners(won, quote);
}

function blame<T>({ name }: CustomRule, step: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Error(`the rule ${name} failed in ${step}: ${error instanceof Error ? error.message : error}`);
  }
}

// Sorting the bids in place is an easy slip, and would spoil the demand that other rules see.
function copy(auction: Auction): Auction {
  const { bids, tips, sizes } = auction;
  return { ...auction, bids: bids.slice(), tips: tips.slice(), ...(sizes && { sizes: sizes.slice() }) };
}

/** Completes a user's rule with defaults. It throws on a malformed return, and reports what a sound one breaks. */
export function completeRule(custom: CustomRule, onBreach: (breach: Breach) => void): FeeRule {
  const { name, elasticity } = custom;
  const terms = (step: string, run: () => Terms) => blame(custom, step, () => checkTerms(run()));
  return {
    name,
    takesSizes: custom.takesSizes === true,
    initialTerms: (market, options) =>
      terms("initialTerms", () => (custom.initialTerms ? custom.initialTerms(market, options) : options)),
    quote(auction) {
      const quote = blame(custom, "quote", () => checkQuote(custom.quote(copy(auction)), auction));
      brokenByQuote(auction, quote, elasticity).forEach(onBreach);
      return quote;
    },
    draw(auction, quote, randomness) {
      if (!custom.draw) return drawByChance(quote, randomness);
      const outcome = blame(custom, "draw", () =>
        checkOutcome(custom.draw?.(copy(auction), quote, randomness), auction),
      );
      brokenByDraw(auction, outcome, elasticity).forEach(onBreach);
      return outcome;
    },
    nextTerms: (latest, auction, quote) =>
      terms("nextTerms", () => (custom.nextTerms ? custom.nextTerms(latest, copy(auction), quote) : latest)),
    lowestRevenue: (market, given) => custom.lowestRevenue?.(market, given) ?? Number.NEGATIVE_INFINITY,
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
  const rule = completeRule(custom, (breach) => {
    if (!breaches.some(({ name }) => name === breach.name)) breaches.push(breach);
  });
  const bidding = custom.bid ? ownBidding(custom) : truthfulBidding;
  return { rule, options: {}, bidding, uncapped: !needsCap(custom), breaches };
}
