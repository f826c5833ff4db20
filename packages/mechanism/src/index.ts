/** What the other packages may use of the fee rules. Users get `public.ts`. */

export * from "./about.ts";
export { countAtLeast, highestSlots, sum } from "./amounts.ts";
export * from "./fee-rule.ts";
export { PRICING_RANGES } from "./pricing/checks.ts";
export { meanPayments } from "./pricing/displacement.ts";
export { type PricedBids, type PricingParameters, priceBids } from "./pricing/price-bids.ts";
export { MAX_SLOTS, totalSlots } from "./pricing/sizes.ts";
export { chargeWinners, drawTies, ration, shareSlots, uniformPrice } from "./pricing/slots.ts";
export { sumPowers } from "./pricing/variation.ts";
export { ELASTICITY } from "./rules/base-fee.ts";
export { defaultFloor, FEWEST_BIDS, floorOf, HIGHEST_C, LOWEST_C, trackableC } from "./rules/bayesian/calibration.ts";
export { bayesian } from "./rules/bayesian/rules.ts";
export {
  brokenConditions,
  type SafetyCondition,
  type SafetyLimits,
  safetyLimits,
} from "./rules/bayesian/safety-net.ts";
export { reachesFloor } from "./rules/bayesian/terms.ts";
export { type Design, defineRule, POSTED_PRICE } from "./rules/define.ts";
export { endingEntryFee } from "./rules/flood.ts";
export { DEFAULT_RULE, RULES, ruleNamed, TERM_LABELS } from "./rules/index.ts";
export { bestSale } from "./rules/monopolistic.ts";
export { plateau } from "./rules/plateau/plateau.ts";
export { secondPrice } from "./rules/second-price.ts";
