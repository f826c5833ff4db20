import { checkBids, checkBlockSize, checkMeanSquare, checkScale, checkSharpness } from "./checks.ts";
import { softPrices } from "./soft-prices.ts";
import { addVariation, variationOf } from "./variation.ts";

export interface PricingParameters {
  /** The number of slots. */
  readonly k: number;
  /** The sharpness, from 0 (a lottery) to 20 (nearly a second-price auction). */
  readonly m: number;
  /** The revenue scale. It is used as given, so a large one can price a bid above itself. */
  readonly h: number;
  /** The expected value of a squared bid: 1/3 for uniform bids. */
  readonly c: number;
}

export interface PricedBids {
  /** Each bid's chance of winning. */
  readonly allocation: Float64Array;
  /** What each bid pays if it wins. A negative price is a rebate. */
  readonly price: Float64Array;
  readonly minerRevenue: number;
}

export function checkPricingInput(bids: Float64Array, { k, m, h, c }: PricingParameters): void {
  checkBlockSize(k);
  checkSharpness(m);
  checkScale("h", h);
  checkMeanSquare(c);
  checkBids(bids);
}

/** Prices one auction of bids in [0, 1], in linear time, with the same bits on every machine. */
export function priceBids(bids: Float64Array, parameters: PricingParameters): PricedBids {
  checkPricingInput(bids, parameters);
  const { k, m, h, c } = parameters;
  const soft = softPrices(bids, k, m);
  if (h === 0 || bids.length <= k) return { ...soft, minerRevenue: 0 };
  return addVariation(bids, soft, variationOf(bids, c), h);
}
