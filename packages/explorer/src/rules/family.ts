import type { ParamsView } from "@softbid/client/rpc";

/** `soft` rules are the paper's, which raffle the slots. `own` is a user's file, of which the page knows nothing. */
export type Family = "soft" | "plateau" | "rival" | "own";

const SOFT_RULES = ["bayesian", "bayesian-paper", "soft-second-price"];
const TIPPED_RULES = ["eip1559", "eip4844", "aimd"];
const ELASTIC_RULES = [...TIPPED_RULES, "tipless"];

type Rule = Pick<ParamsView, "mechanism" | "ruleHash" | "blockSize">;

/** A user's rule may take any name, and give its terms any names too. */
export function familyOf({ mechanism, ruleHash }: Rule): Family {
  if (ruleHash) return "own";
  if (SOFT_RULES.includes(mechanism)) return "soft";
  return mechanism === "plateau" ? "plateau" : "rival";
}

export const readsTips = (rule: Rule) => familyOf(rule) === "own" || TIPPED_RULES.includes(rule.mechanism);

/** The slots on sale. Under a base fee, the block size is only a target. */
export function roomOf(rule: Rule): number {
  return rule.blockSize * (familyOf(rule) === "rival" && ELASTIC_RULES.includes(rule.mechanism) ? 2 : 1);
}
