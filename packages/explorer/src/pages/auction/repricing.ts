import { priceBids } from "@softbid/mechanism";
import type { AuctionView } from "@softbid/node/client/views";

const TOLERANCE = 1e-9;

/** Whether the paper's formulas give the node's chances and prices. Nothing, if the auction has none of that kind. */
export function repricesAlike({ bids, maxBid, k, m, h, c }: AuctionView): boolean | undefined {
  if (m === null || h === null || c === null || bids.length === 0) return undefined;
  const cap = Number(maxBid);
  const priced = priceBids(
    Float64Array.from(bids, ({ bid }) => Number(bid) / cap),
    { k, m, h, c },
  );
  // The chain rounds prices up to a whole unit.
  return bids.every(
    ({ allocation, price }, at) =>
      Math.abs(Number(allocation) - priced.allocation[at]) <= TOLERANCE &&
      Math.abs(Number(price) - cap * priced.price[at]) <= 1 + cap * TOLERANCE,
  );
}
