import type { FeeRule } from "../fee-rule.ts";
import { bayesian, bayesianPaper, softSecondPrice, VERSION_1_BAYESIAN_RULES } from "./bayesian/rules.ts";
import { plateau } from "./plateau/plateau.ts";
import { RIVAL_RULES, VERSION_1_RIVAL_RULES } from "./rivals.ts";

/** Every rule that a new chain can run. The first is the default. */
export const CHAIN_RULES: readonly FeeRule[] = [bayesian, bayesianPaper, softSecondPrice, plateau, ...RIVAL_RULES];

/** A rules version 1 chain keeps these rules, and every bit that they produce. */
const VERSION_1_RULES: readonly FeeRule[] = [...VERSION_1_BAYESIAN_RULES, ...VERSION_1_RIVAL_RULES];

export function ruleNamed(name: string, rulesVersion = 2): FeeRule {
  const rules = rulesVersion === 1 ? VERSION_1_RULES : CHAIN_RULES;
  const rule = rules.find((candidate) => candidate.name === name);
  if (rule) return rule;
  const names = rules.map((candidate) => candidate.name).join(", ");
  const isNewer = CHAIN_RULES.some((candidate) => candidate.name === name);
  const fault = isNewer ? "rules version 1 has no mechanism" : "unknown mechanism";
  throw new RangeError(`${fault} ${JSON.stringify(name)}. Use one of ${names}`);
}
