import type { Market, Terms } from "../fee-rule.ts";

export interface OptionRange {
  readonly fallback: number;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

export function readOptions(rule: string, options: Terms, ranges: Readonly<Record<string, OptionRange>>): Terms {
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

/** The nearest whole number of ticks. */
export function toTick(amount: number, { tick }: Market, round = Math.round): number {
  return tick > 0 ? round(amount / tick) * tick : amount;
}

export const keepTerms = (latest: Terms): Terms => latest;

/** The `lowestRevenue` of a rule that never charges the miner. */
export const neverNegative = (): number => 0;
