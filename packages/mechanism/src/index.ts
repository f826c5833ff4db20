export { trackableC } from "./bayesian/calibration.ts";
export { brokenConditions, type SafetyCondition } from "./bayesian/safety-net.ts";
export { PRICING_RANGES } from "./pricing/checks.ts";
export { MAX_SLOTS } from "./pricing/sizes.ts";
export * from "./public.ts";
export { CHAIN_RULES, ruleNamed } from "./rules.ts";
