import type { About, BuiltInRule } from "../about.ts";
import type { FeeRule, Market, Terms } from "../fee-rule.ts";

export interface OptionRange {
  readonly fallback: number;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

/** A rule as its file gives it. Unless it says otherwise, its terms stay still and it never charges the miner. */
export interface Design extends Pick<BuiltInRule, "name" | "quote" | "draw" | "takesSizes" | "termsOf" | "formerly"> {
  readonly about: Partial<About> & Pick<About, "winning" | "revenue">;
  options?(market: Market): Readonly<Record<string, OptionRange>>;
  /** The first terms, from options that are within their ranges. Without it, they are those options. */
  start?(options: Terms, market: Market): Terms;
  readonly initialTerms?: FeeRule["initialTerms"];
  readonly nextTerms?: FeeRule["nextTerms"];
  readonly lowestRevenue?: FeeRule["lowestRevenue"];
}

const USUAL: Omit<About, "winning" | "revenue" | "options"> = {
  family: "rival",
  since: 1,
  terms: {},
  flags: [],
  needsCap: false,
  elasticity: 1,
  bidding: "truthful",
  maxPatience: 64,
  fit: () => ({}),
};

function readOptions(rule: string, options: Terms, ranges: Readonly<Record<string, OptionRange>>): Terms {
  const known = Object.keys(ranges);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const remedy = known.length > 0 ? `Its options are ${known.join(", ")}.` : "It takes none.";
    throw new RangeError(`${rule} has no option ${JSON.stringify(unknown)}. ${remedy}`);
  }
  const entries = Object.entries(ranges).map(([name, { fallback, min, max, whole }]) => {
    const value = options[name] ?? fallback;
    if (Number.isFinite(value) && value >= min && value <= max && (!whole || Number.isInteger(value))) {
      return [name, value];
    }
    throw new RangeError(`${rule} needs ${name} to be a ${whole ? "whole " : ""}number from ${min} to ${max}.`);
  });
  return Object.fromEntries(entries);
}

export function defineRule({ about, options = () => ({}), start = (terms) => terms, ...rule }: Design): BuiltInRule {
  return {
    about: { ...USUAL, options: Object.keys(options({ k: 1, maxBid: 1, tick: 1 })), ...about },
    initialTerms: (market, given) => start(readOptions(rule.name, given, options(market)), market),
    nextTerms: (latest) => latest,
    lowestRevenue: () => 0,
    ...rule,
  };
}

/** The nearest whole number of ticks. */
export function toTick(amount: number, { tick }: Market, round = Math.round): number {
  return tick > 0 ? round(amount / tick) * tick : amount;
}

export const NOTHING_BURNT = "The miner gets all that the winners pay, so nothing is burnt.";
export const POSTED_PRICE = { label: "Posted price", kind: "amount", felt: "posted price" } as const;
export const COALITION = { label: "Largest coalition" } as const;
