import type { FeeRule, Market, Terms } from "../fee-rule.ts";
import { meanPayments } from "../pricing/displacement.ts";

const BIDS_PER_SLOT = 4;
/** Bids drawn at random leave a zero a little more chance than evenly spread ones do, by about this over their number. */
const UNEVENNESS = 2;

/**
 * The entry fee per slot at which bids of zero stop paying, if four uniform bids come for each slot, and a slot is
 * worth what winners pay. A lone zero gains most per slot, so one quote gives it. The lab's audit takes other demand.
 */
export function endingEntryFee(rule: FeeRule, market: Market, terms: Terms): number {
  const others = BIDS_PER_SLOT * market.k;
  const bids = Float64Array.from({ length: others + 1 }, (_, i) => (Math.max(i - 0.5, 0) / others) * market.maxBid);
  const quote = rule.quote({ ...market, terms, bids, tips: new Float64Array(bids.length) });
  const gain = quote.allocation[0] * (meanPayments(quote) / market.k - quote.price[0]) * (1 + UNEVENNESS / others);
  // Rounded up to two digits, and to a whole tick.
  let unit = market.tick;
  while (gain > 100 * unit) unit *= 10;
  return Math.max(Math.ceil(gain / unit), 0) * unit;
}
