import { type Terms, unpaidFor } from "@softbid/mechanism";
import type { Contestant } from "../contestants/contestant.ts";
import type { Experiment } from "../demand/experiment.ts";
import { MAX_BIDDERS } from "../demand/limits.ts";
import { amount } from "../format.ts";
import { largestSafeL, searchUnsafeBids } from "../safety/search.ts";
import { count, grouped, percent } from "../words.ts";
import type { RuleResult } from "./result.ts";

/** Steady demand alone can keep a base fee's blocks 6% above their target. */
const UNFAIR_FULLNESS = 1.1;

/** The defaults have been searched already, so only a choice of the user's pays for a search. */
function unsafeL({ rule, about, chosen = {} }: Contestant, { m, L, c }: Terms, k: number): string | false {
  if (about?.family !== "soft" || !(L > 0) || !["m", "L", "c"].some((key) => key in chosen)) return false;
  const limit = largestSafeL(searchUnsafeBids(k, m, c));
  return (
    L > limit &&
    `${rule.name}'s L of ${amount(L, 3)} is unsafe at m = ${amount(m)}: above ${amount(limit, 3)}, some bids set off the safety net, and the rule is then not truthful. softbid tune finds a safe L.`
  );
}

export function breachWarnings({ rule, breaches = [] }: Contestant): string[] {
  return breaches.map(({ example }) => `${rule.name} ${example}, so its figures are not those of a workable rule.`);
}

/** Whatever would make a rule's figures look better than the rule is. */
export function warningsFor(
  contestant: Contestant,
  result: Omit<RuleResult, "warnings">,
  experiment: Experiment,
): string[] {
  const { name, terms, emptyAuctions, fullness, fullnessVolatility, evictedUsers } = result;
  const unpaid = unpaidFor({ name, about: contestant.about }, terms, experiment.patience ?? 0);
  return [
    ...breachWarnings(contestant),
    unsafeL(contestant, terms, experiment.market.k),
    unpaid !== undefined && `${unpaid.cause} Give users a patience of ${unpaid.least} or more.`,
    emptyAuctions > 0 &&
      `${name} left ${grouped(emptyAuctions)} of ${count(experiment.auctions, "block")} empty while users bid. Its fee volatility skips those; its block size varies by ${percent(fullnessVolatility, 0)}.`,
    fullness > UNFAIR_FULLNESS &&
      result.breaks.length === 0 &&
      `${name} used ${percent(fullness, 0)} of the block size on average, so it served more users than a rule that keeps to it can.`,
    evictedUsers > 0 &&
      `${name}'s backlog reached the limit of ${grouped(experiment.maxStanding ?? MAX_BIDDERS)}, which turned out ${count(evictedUsers, "user")} with the lowest bids.`,
  ].filter((warning) => warning !== false);
}
