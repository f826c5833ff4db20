import { countAtLeast } from "../../amounts.ts";
import type { Auction, Quote, Terms } from "../../fee-rule.ts";
import { meanPayments } from "../../pricing/displacement.ts";
import { toTick } from "../define.ts";

const RISE = 1 / 16;
/**
 * A miner who fills an idle block with its own bids gets back all that it pays, so only the burn shows real demand. On
 * a chain a level that is too high pays miners in two auctions before it falls. A rise must have burnt twice that.
 */
const BURN_PER_RISE = 4;

/** The lowest bid with a chance of winning, or 0 if the block is not full. A losing fake cannot move it. */
function edgeOf({ bids, k, sizes, maxBid }: Auction, { allocation }: Quote): number {
  if (countAtLeast(bids, 0, sizes) < k) return 0;
  let edge = maxBid;
  for (let i = 0; i < bids.length; i++) if (allocation[i] > 0 && bids[i] < edge) edge = bids[i];
  return edge;
}

/** The level falls at once to a margin below the edge, and rises towards it slowly. */
export function nextLevel({ level, margin }: Terms, auction: Auction, quote: Quote): number {
  const target = toTick((1 - margin) * edgeOf(auction, quote), auction, Math.floor);
  if (target <= level) return target;
  const burntPerSlot = Math.max(meanPayments(quote, auction.sizes) - quote.minerRevenue, 0) / auction.k;
  // Rounding up keeps a level of a few ticks from stalling short of its target.
  const step = toTick(RISE * (target - level), auction, Math.ceil);
  return Math.min(level + Math.min(step, toTick(burntPerSlot / BURN_PER_RISE, auction, Math.floor)), target);
}
