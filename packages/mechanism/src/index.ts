/** What the other packages may use of the fee rules. Users get `public.ts`. */
export { countAtLeast, highestSlots, sum } from "./amounts.ts";
export { defaultFloor, FEWEST_BIDS, floorOf, HIGHEST_C, LOWEST_C, trackableC } from "./bayesian/calibration.ts";
export { bayesian } from "./bayesian/rules.ts";
export { brokenConditions, type SafetyCondition, type SafetyLimits, safetyLimits } from "./bayesian/safety-net.ts";
export { reachesFloor } from "./bayesian/terms.ts";
export * from "./fee-rule.ts";
export { plateau } from "./plateau/plateau.ts";
export { PRICING_RANGES } from "./pricing/checks.ts";
export { type PricedBids, type PricingParameters, priceBids } from "./pricing/price-bids.ts";
export { MAX_SLOTS, totalSlots } from "./pricing/sizes.ts";
export { sumPowers } from "./pricing/variation.ts";
export { ELASTICITY } from "./rivals/base-fee.ts";
export { meanPayments } from "./rivals/displacement.ts";
export { bestSale } from "./rivals/monopolistic.ts";
export { secondPrice } from "./rivals/second-price.ts";
export { chargeWinners, drawTies, ration, shareSlots, uniformPrice } from "./rivals/slots.ts";
export { keepTerms, neverNegative, readOptions } from "./rivals/terms.ts";
export { CHAIN_RULES, ruleNamed } from "./rules.ts";
