export { defaultParameters } from "./bayesian/rules.ts";
export { brokenConditions, type SafetyCondition } from "./bayesian/safety-net.ts";
export * from "./public.ts";
export { CHAIN_RULES, ruleNamed } from "./rules.ts";
