import type { AuctionView } from "@softbid/client/views";
import { type PricingParameters, priceBids } from "@softbid/mechanism";

const TOLERANCE = 1e-9;
/** Each step prices the whole auction again. */
const GAIN_STEPS = 16;

/** An auction as the paper's formulas see it, with its bids in pack order and scaled to [0, 1]. */
export interface Pricing {
  readonly scaled: Float64Array;
  readonly cap: number;
  readonly parameters: PricingParameters;
}

export interface Gain {
  readonly bid: number;
  /** Averaged over the draw. */
  readonly gain: number;
}

/** Nothing under a rival rule, or before any bid is open. */
export function pricingOf({ bids, maxBid, k, m, h, c }: AuctionView): Pricing | undefined {
  if (m === null || h === null || c === null || bids.length === 0) return undefined;
  const cap = Number(maxBid);
  return { scaled: Float64Array.from(bids, ({ bid }) => Number(bid) / cap), cap, parameters: { k, m, h, c } };
}

/** Whether the formulas give the node's chances and prices. */
export function repricesAlike({ bids }: AuctionView, { scaled, cap, parameters }: Pricing): boolean {
  const priced = priceBids(scaled, parameters);
  // The chain rounds prices up to a whole unit.
  return bids.every(
    ({ allocation, price }, at) =>
      Math.abs(Number(allocation) - priced.allocation[at]) <= TOLERANCE &&
      Math.abs(Number(price) - cap * priced.price[at]) <= 1 + cap * TOLERANCE,
  );
}

/** What one bidder would gain from other bids, up to twice its own, if its transfer is worth just what it bid. */
export function gainCurve({ scaled, cap, parameters }: Pricing, index: number): { curve: Gain[]; honest: Gain } {
  const worth = scaled[index];
  const changed = scaled.slice();
  const gainAt = (bid: number): Gain => {
    changed[index] = bid;
    const { allocation, price } = priceBids(changed, parameters);
    return { bid: cap * bid, gain: cap * allocation[index] * (worth - price[index]) };
  };
  const end = Math.min(1, 2 * worth) || 1;
  const curve = Array.from({ length: GAIN_STEPS + 1 }, (_, step) => gainAt(end * (step / GAIN_STEPS)));
  return { curve, honest: gainAt(worth) };
}
