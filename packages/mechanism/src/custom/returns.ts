/** Checks the form of whatever a user's rule returns, since one NaN would pass any audit. */
import type { Auction, Outcome, Quote, Terms } from "../fee-rule.ts";

const ROUNDING = 1e-9;

type Unchecked<T> = { readonly [Field in keyof T]?: unknown } | undefined;

export function finite(value: unknown, field: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Error(`${field} is ${String(value)}. Return a finite number.`);
}

function onePerBid(given: unknown, field: string, { bids }: Auction): Float64Array {
  const list = given as ArrayLike<number> | undefined;
  if (list?.length !== bids.length) throw new Error(`${field} needs one number for each of the ${bids.length} bids.`);
  return bids.map((_, i) => (Number.isFinite(list[i]) ? list[i] : finite(list[i], `${field}[${i}]`)));
}

export function checkQuote(quote: Unchecked<Quote>, auction: Auction): Quote {
  const allocation = onePerBid(quote?.allocation, "allocation", auction);
  const wrong = allocation.findIndex((chance) => chance < -ROUNDING || chance > 1 + ROUNDING);
  if (wrong >= 0) throw new Error(`allocation[${wrong}] is ${allocation[wrong]}. Return a chance from 0 to 1.`);
  const price = onePerBid(quote?.price, "price", auction);
  return { ...(quote as Quote), allocation, price, minerRevenue: finite(quote?.minerRevenue, "minerRevenue") };
}

export function checkOutcome(outcome: Unchecked<Outcome>, auction: Auction): Outcome {
  const won = onePerBid(outcome?.won, "won", auction);
  const wrong = won.findIndex((flag) => flag !== 0 && flag !== 1);
  if (wrong >= 0) throw new Error(`won[${wrong}] is ${won[wrong]}. Return 0 or 1.`);
  return {
    won: Uint8Array.from(won),
    paid: onePerBid(outcome?.paid, "paid", auction),
    extraMinerRevenue: finite(outcome?.extraMinerRevenue ?? 0, "extraMinerRevenue"),
  };
}

export function checkTerms(terms: Terms | undefined): Terms {
  if (typeof terms !== "object" || terms === null)
    throw new Error("it returned no terms. Return an object of numbers.");
  for (const [name, value] of Object.entries(terms)) finite(value, name);
  return terms;
}
