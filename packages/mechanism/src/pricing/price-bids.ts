import { checkBids, checkBlockSize, checkMeanSquare, checkScale, checkSharpness, checkSizes } from "./checks.ts";
import { type Sizes, totalSlots, unlessAllOne } from "./sizes.ts";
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
  /** The slots that each bid takes: whole numbers from 1 to k. Without it, each takes one. */
  readonly sizes?: ArrayLike<number>;
}

export interface PricedBids {
  /** Each bid's chance of winning. */
  readonly allocation: Float64Array;
  /** What each bid pays per slot if it wins. A negative price is a rebate. */
  readonly price: Float64Array;
  readonly minerRevenue: number;
}

/** Returns the sizes in the form that pricing takes. */
export function checkPricingInput(bids: Float64Array, { k, m, h, c, sizes }: PricingParameters): Sizes {
  checkBlockSize(k);
  checkSharpness(m);
  checkScale("h", h);
  checkMeanSquare(c);
  checkBids(bids);
  checkSizes(sizes, bids.length, k);
  return unlessAllOne(sizes);
}

/** Prices one auction of bids per slot in [0, 1], with the same bits on every machine. */
export function priceBids(bids: Float64Array, parameters: PricingParameters): PricedBids {
  const sizes = checkPricingInput(bids, parameters);
  const { k, m, h, c } = parameters;
  const soft = softPrices(bids, k, m, sizes);
  if (h === 0 || totalSlots(bids.length, sizes) <= k) return { ...soft, minerRevenue: 0 };
  return addVariation(bids, soft, variationOf(bids, c, sizes), h);
}
