export type { Auction, CustomRule, FeeRule, Market, Outcome, Quote, Randomness, Terms } from "./fee-rule.ts";
export { type PricedBids, type PricingParameters, priceBids } from "./pricing/price-bids.ts";
