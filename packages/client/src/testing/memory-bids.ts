import type { BidStore, OpenBid } from "../ports.ts";

/** The open bids of one process on one chain. */
export class MemoryBids implements BidStore {
  readonly #bids = new Map<string, OpenBid>();

  saveBid(_: string, bid: OpenBid): void {
    this.#bids.set(bid.id, bid);
  }

  openBidIds(): string[] {
    return [...this.#bids.keys()];
  }

  openBid(_: string, id: string): OpenBid | undefined {
    const bid = this.#bids.get(id);
    return bid && { ...bid };
  }

  forgetBid(_: string, id: string): void {
    this.#bids.delete(id);
  }
}
