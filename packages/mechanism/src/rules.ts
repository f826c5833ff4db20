import { bayesian, bayesianPaper, softSecondPrice } from "./bayesian/rules.ts";
import type { FeeRule } from "./fee-rule.ts";
import { RIVAL_RULES } from "./rivals/index.ts";

/** Every rule that a chain can run. The first is the default. */
export const CHAIN_RULES: readonly FeeRule[] = [bayesian, bayesianPaper, softSecondPrice, ...RIVAL_RULES];

export function ruleNamed(name: string): FeeRule {
  const rule = CHAIN_RULES.find((candidate) => candidate.name === name);
  if (rule) return rule;
  const names = CHAIN_RULES.map((candidate) => candidate.name).join(", ");
  throw new RangeError(`unknown mechanism ${JSON.stringify(name)}. Use one of ${names}`);
}
