import type { BidView } from "@softbid/client/rpc";

/** A revealed bid, in numbers that can be plotted. The bid and the price are per slot. */
export interface RankedBid {
  readonly bid: number;
  readonly chance: number;
  readonly price: number;
  readonly slots: number;
  /** Among the revealed bids, in pack order. */
  readonly index: number;
  readonly view: BidView;
}

/** From the lowest bid to the highest. Among equal bids, the winners rank higher. */
export function ranked(bids: readonly BidView[]): RankedBid[] {
  return bids
    .map((view, index) => ({
      bid: Number(view.bid),
      chance: view.allocation ?? 0,
      price: Number(view.price),
      slots: view.slots,
      index,
      view,
    }))
    .sort((a, b) => a.bid - b.bid || Number(a.view.confirmed) - Number(b.view.confirmed));
}

/** At most `limit` items, evenly spread, and always the first and the last. */
export function thinned<Item>(items: readonly Item[], limit: number): readonly Item[] {
  if (items.length <= limit) return items;
  return Array.from({ length: limit }, (_, at) => items[Math.round((at * (items.length - 1)) / (limit - 1))]);
}

export function nearestRank(bids: readonly Pick<RankedBid, "bid">[], amount: number): number {
  const above = bids.findIndex(({ bid }) => bid >= amount);
  if (above <= 0) return above === 0 ? 0 : bids.length - 1;
  return amount - bids[above - 1].bid < bids[above].bid - amount ? above - 1 : above;
}

/** For a standing bid, with this one counted. A new bid has none, as a fee rule sees it. */
export const auctionsLeft = ({ patience, waited }: BidView) => (waited > 0 ? patience - waited + 1 : 0);
