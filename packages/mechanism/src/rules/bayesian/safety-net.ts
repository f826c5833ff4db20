import { checkPricingInput, type PricedBids, type PricingParameters } from "../../pricing/price-bids.ts";
import type { SoftPrices } from "../../pricing/race.ts";
import { totalSlots } from "../../pricing/sizes.ts";
import { softPrices } from "../../pricing/soft-prices.ts";
import { addVariation, paymentOf, type Variation, variationOf } from "../../pricing/variation.ts";

export type SafetyCondition = "price-above-bid" | "revenue-above-payments" | "negative-payments";

/** For each condition, the largest h that avoids it. Infinite if every h does. */
export type SafetyLimits = Readonly<Record<SafetyCondition, number>>;

const NO_LIMITS: SafetyLimits = {
  "price-above-bid": Infinity,
  "revenue-above-payments": Infinity,
  "negative-payments": Infinity,
};

/** Each condition is linear in h: some slack at h = 0, used up at some rate. */
const limitOf = (slack: number, rate: number): number => (rate > 0 ? slack / rate : Infinity);

function limitsOf(bids: Float64Array, { allocation, price }: SoftPrices, variation: Variation): SafetyLimits {
  let payments = 0;
  let priceLimit = Infinity;
  for (let i = 0; i < bids.length; i++) {
    payments += (variation.sizes ? variation.sizes[i] : 1) * allocation[i] * price[i];
    priceLimit = Math.min(priceLimit, limitOf(allocation[i] * (bids[i] - price[i]), paymentOf(bids[i], i, variation)));
  }
  return {
    "price-above-bid": priceLimit,
    "revenue-above-payments": limitOf(payments, variation.minerRevenue - variation.totalPayment),
    "negative-payments": limitOf(payments, -variation.totalPayment),
  };
}

/** The largest safe h on these bids, in [0, 1], for each condition. */
export function safetyLimits(bids: Float64Array, parameters: Omit<PricingParameters, "h">): SafetyLimits {
  const sizes = checkPricingInput(bids, { ...parameters, h: 0 });
  const { k, m, c } = parameters;
  return totalSlots(bids.length, sizes) <= k
    ? NO_LIMITS
    : limitsOf(bids, softPrices(bids, k, m, sizes), variationOf(bids, c, sizes));
}

/** The conditions that this h runs into on these bids, in [0, 1]. Empty if it is safe. */
export function brokenConditions(bids: Float64Array, parameters: PricingParameters): SafetyCondition[] {
  checkPricingInput(bids, parameters);
  const limits = safetyLimits(bids, parameters);
  return (Object.keys(limits) as SafetyCondition[]).filter((condition) => parameters.h > limits[condition]);
}

/** Like `priceBids`, but lowers h to the largest value that is safe on these bids. */
export function priceSafely(bids: Float64Array, parameters: PricingParameters): PricedBids & { readonly h: number } {
  const sizes = checkPricingInput(bids, parameters);
  const { k, m, c } = parameters;
  const soft = softPrices(bids, k, m, sizes);
  if (parameters.h === 0 || totalSlots(bids.length, sizes) <= k) return { ...soft, minerRevenue: 0, h: 0 };
  const variation = variationOf(bids, c, sizes);
  const h = Math.min(parameters.h, ...Object.values(limitsOf(bids, soft, variation)));
  return { ...addVariation(bids, soft, variation, h), h };
}
