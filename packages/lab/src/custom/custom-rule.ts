import type { Auction, FeeRule, Outcome, Quote, Randomness, Terms } from "@softbid/mechanism/fee-rule";
import { chargeWinners } from "@softbid/mechanism/rivals/slots";
import { keepTerms } from "@softbid/mechanism/rivals/terms";
import type { Contestant } from "../contestants.ts";
import { type Bidding, truthfulBidding } from "../market/equilibrium.ts";
import { clamp } from "../statistics.ts";

const MAX_NAME_LENGTH = 60;
const ROUNDING = 1e-9;
const METHODS = ["initialTerms", "quote", "draw", "nextTerms", "bid"] as const;

export type CustomRule = Partial<FeeRule> &
  Pick<FeeRule, "name" | "quote"> & { bid?(value: number, situation: object): number };

/** Systematic sampling, which gives every bid exactly its quoted chance, whatever the chances are. */
function drawByChance(_auction: Auction, quote: Quote, randomness: Randomness): Outcome {
  let reach = quote.allocation.length > 0 ? randomness(0) : 0;
  const won = Uint8Array.from(quote.allocation, (chance) => {
    const before = Math.floor(reach);
    reach += chance;
    return Number(Math.floor(reach) > before);
  });
  return chargeWinners(won, quote);
}

function finite(value: unknown, field: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Error(`${field} is ${String(value)}. Return a finite number.`);
}

function onePerBid(list: ArrayLike<number> | undefined, field: string, { bids }: Auction): Float64Array {
  if (list?.length !== bids.length) throw new Error(`${field} needs one number for each of the ${bids.length} bids.`);
  return bids.map((_, i) => (Number.isFinite(list[i]) ? list[i] : finite(list[i], `${field}[${i}]`)));
}

function checkQuote(quote: Quote | undefined, auction: Auction): Quote {
  const allocation = onePerBid(quote?.allocation, "allocation", auction);
  const wrong = allocation.findIndex((chance) => chance < -ROUNDING || chance > 1 + ROUNDING);
  if (wrong >= 0) throw new Error(`allocation[${wrong}] is ${allocation[wrong]}. Return a chance from 0 to 1.`);
  const price = onePerBid(quote?.price, "price", auction);
  return { ...quote, allocation, price, minerRevenue: finite(quote?.minerRevenue, "minerRevenue") };
}

function checkOutcome(outcome: Outcome | undefined, auction: Auction): Outcome {
  return {
    won: Uint8Array.from(onePerBid(outcome?.won, "won", auction)),
    paid: onePerBid(outcome?.paid, "paid", auction),
    extraMinerRevenue: finite(outcome?.extraMinerRevenue ?? 0, "extraMinerRevenue"),
  };
}

function checkTerms(terms: Terms | undefined): Terms {
  if (typeof terms !== "object" || terms === null)
    throw new Error("it returned no terms. Return an object of numbers.");
  for (const [name, value] of Object.entries(terms)) finite(value, name);
  return terms;
}

function checkShape(exported: unknown): CustomRule {
  const rule = exported as CustomRule | undefined;
  if (typeof rule?.quote !== "function" || typeof rule.name !== "string") {
    throw new Error("its default export is not a rule. Export an object with a name and a quote function.");
  }
  if (rule.name.trim() === "" || rule.name.length > MAX_NAME_LENGTH || /\p{C}/u.test(rule.name)) {
    throw new Error(`its rule needs a name of 1 to ${MAX_NAME_LENGTH} printable characters.`);
  }
  const broken = METHODS.find((method) => rule[method] !== undefined && typeof rule[method] !== "function");
  if (broken) throw new Error(`its rule's ${broken} is not a function. Make it one, or leave it out.`);
  return rule;
}

/** Completes a user's rule with defaults, and checks whatever it returns, since one NaN would pass any audit. */
export function customContestant(exported: unknown): Contestant {
  const custom = checkShape(exported);
  const { name } = custom;
  const defaults = {
    initialTerms: (_market: unknown, options: Terms) => options,
    draw: drawByChance,
    nextTerms: keepTerms,
  };
  const method = <Name extends keyof typeof defaults>(key: Name) =>
    (custom[key]?.bind(custom) ?? defaults[key]) as FeeRule[Name];
  function blame<T>(step: string, run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw new Error(`the rule ${name} failed in ${step}: ${error instanceof Error ? error.message : error}`);
    }
  }
  // Sorting the bids in place is an easy slip, and would spoil the demand that other rules see.
  const copy = (auction: Auction) => ({ ...auction, bids: auction.bids.slice(), tips: auction.tips.slice() });

  const rule: FeeRule = {
    name,
    takesSizes: custom.takesSizes === true,
    initialTerms: (market, options) => blame("initialTerms", () => checkTerms(method("initialTerms")(market, options))),
    quote: (auction) => blame("quote", () => checkQuote(custom.quote(copy(auction)), auction)),
    draw: (auction, quote, randomness) =>
      blame("draw", () => checkOutcome(method("draw")(copy(auction), quote, randomness), auction)),
    nextTerms: (latest, auction, quote) =>
      blame("nextTerms", () => checkTerms(method("nextTerms")(latest, copy(auction), quote))),
    lowestRevenue: () => Number.NEGATIVE_INFINITY,
  };
  const bidding: Bidding = (crowd, market, terms) => {
    const truthful = truthfulBidding(crowd, market, terms);
    const situation = { ...market, terms, bidders: crowd.values.length, distribution: crowd.distribution };
    const bidOf = (value: number) => finite(custom.bid?.(value, situation), "the bid");
    const bids = blame("bid", () => crowd.values.map((value) => clamp(bidOf(value), 0, market.maxBid)));
    return { ...truthful, bids };
  };
  return { rule, options: {}, bidding: custom.bid ? bidding : truthfulBidding };
}
