import type { AuctionView } from "@softbid/client/views";

/** Whether it runs one of the paper's rules, which all have a sharpness. */
export function isSoft(auction: AuctionView): auction is AuctionView & { m: number; c: number } {
  return auction.m !== null && auction.c !== null;
}

export const isUncontested = (auction: AuctionView) => isSoft(auction) && auction.bids.length <= auction.k;
