import type { BidStore, OpenBid } from "../ports.ts";

/** One damaged file must not hold up the other bids. `finish` reports it. */
export function readableBids(store: BidStore, genesisHash: string): OpenBid[] {
  return store.openBidIds(genesisHash).flatMap((id) => {
    try {
      return store.openBid(genesisHash, id) ?? [];
    } catch {
      return [];
    }
  });
}

export function replacedIds(bids: readonly OpenBid[]): Set<string> {
  return new Set(bids.flatMap(({ replaces = [] }) => replaces));
}
