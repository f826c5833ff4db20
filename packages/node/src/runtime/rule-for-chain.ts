import { TERMS } from "@softbid/chain";
import { type CustomRule, type FeeRule, FLAG_NAMES, type Quote, type Terms } from "@softbid/mechanism";
import { blame, completeRule, finite } from "@softbid/mechanism/custom";

/** A chain rounds a price up to a whole unit, and cannot pay a bidder. */
function checkPrices(prices: ArrayLike<number>, field: string): void {
  const wrong = Array.from(prices).findIndex((price) => price <= -1);
  if (wrong >= 0) throw new Error(`${field}[${wrong}] is ${prices[wrong]}. On a chain, return 0 or more.`);
}

function checkExtras(quote: Quote): void {
  for (const name of ["h", "revenueAtRisk"] as const) finite(quote[name] ?? 0, name);
  finite(quote.minerRevenue - (quote.revenueAtRisk ?? 0), "minerRevenue less revenueAtRisk");
  const wrong = (["capped", ...FLAG_NAMES] as const).find((name) => typeof (quote[name] ?? false) !== "boolean");
  if (wrong) throw new Error(`${wrong} is ${quote[wrong]}. Return true or false.`);
}

function checkTerms(terms: Terms): void {
  try {
    TERMS.encode(terms);
  } catch {
    throw new Error("its terms do not fit in a block. Return at most 255, with short names.");
  }
}

/** Completes a user's rule, and blames it by name for anything that a block cannot hold. */
export function forChain(custom: CustomRule): FeeRule {
  const rule = completeRule(custom);
  const checked = <T>(step: string, result: T, ...checks: ((result: T) => void)[]) => {
    for (const check of checks) blame(custom, step, () => check(result));
    return result;
  };
  return {
    ...rule,
    initialTerms: (...given) => checked("initialTerms", rule.initialTerms(...given), checkTerms),
    nextTerms: (...given) => checked("nextTerms", rule.nextTerms(...given), checkTerms),
    quote: (auction) => checked("quote", rule.quote(auction), checkExtras, ({ price }) => checkPrices(price, "price")),
    draw: (...given) =>
      checked("draw", rule.draw(...given), ({ won, paid }) =>
        checkPrices(
          paid.map((price, at) => price * won[at]),
          "paid",
        ),
      ),
  };
}
