/** Makes a `FeeRule` of what a user's module exports, for the lab and for a chain. */
import type { Auction, CustomRule, FeeRule, Outcome, Quote, Randomness, Terms } from "../fee-rule.ts";
import { chargeWinners } from "../pricing/slots.ts";
import { checkOutcome, checkQuote, checkTerms } from "./returns.ts";

export { finite } from "./returns.ts";
export { checkShape, needsCap } from "./shape.ts";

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

export function blame<T>({ name }: CustomRule, step: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Error(`the rule ${name} failed in ${step}: ${error instanceof Error ? error.message : error}`);
  }
}

// Sorting the bids in place is an easy slip, and would spoil the demand that other rules see.
function copy(auction: Auction): Auction {
  const { bids, tips, sizes, standing } = auction;
  return {
    ...auction,
    bids: bids.slice(),
    tips: tips.slice(),
    ...(sizes && { sizes: sizes.slice() }),
    ...(standing && { standing: standing.slice() }),
  };
}

/** Completes a user's rule with defaults. It throws on a malformed return. */
export function completeRule(custom: CustomRule): FeeRule {
  const { name } = custom;
  const terms = (step: string, run: () => Terms | undefined) => blame(custom, step, () => checkTerms(run()));
  return {
    name,
    takesSizes: custom.takesSizes === true,
    initialTerms: (market, options) =>
      terms("initialTerms", () => (custom.initialTerms ? custom.initialTerms(market, options) : options)),
    ...(custom.termsOf && { termsOf: (auction) => terms("termsOf", () => custom.termsOf?.(copy(auction))) }),
    quote: (auction) => blame(custom, "quote", () => checkQuote(custom.quote(copy(auction)), auction)),
    draw(auction, quote, randomness) {
      if (!custom.draw) return drawByChance(quote, randomness);
      return blame(custom, "draw", () => checkOutcome(custom.draw?.(copy(auction), quote, randomness), auction));
    },
    nextTerms: (latest, auction, quote) =>
      terms("nextTerms", () => (custom.nextTerms ? custom.nextTerms(latest, copy(auction), quote) : latest)),
    lowestRevenue: (market, given) => custom.lowestRevenue?.(market, given) ?? Number.NEGATIVE_INFINITY,
  };
}
