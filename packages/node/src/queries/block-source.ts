import type { ChainStore } from "../store/chain-store.ts";

/** What queries read of the store. The simulator has one in memory. */
export type BlockSource = Pick<
  ChainStore,
  | "earliest"
  | "checkedFrom"
  | "block"
  | "certifiedHeader"
  | "digest"
  | "encodedBlocks"
  | "heightOfHash"
  | "placeOfId"
  | "standingBids"
  | "lastAuctionOf"
  | "startingWith"
  | "heightOfNonce"
  | "heightsNaming"
  | "slashingHeights"
  | "damaged"
>;
