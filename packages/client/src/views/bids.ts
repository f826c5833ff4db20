import type { Outcome } from "@softbid/chain";
import type { Amount } from "./amount.ts";

export type Phase = "packed" | "revealed" | "settled";

/** `sealed` waits for the block of reveals, `revealed` for the draw, and the rest are final. */
export type BidStatus = "sealed" | "revealed" | Outcome;

/** One packed commitment. A field is null until it is known. */
export interface BidView {
  readonly id: string;
  readonly position: number;
  readonly sender: string;
  readonly nonce: number;
  /** Its size. `bid`, `tip` and `price` are for each slot, and `paid` is for all. */
  readonly slots: number;
  readonly status: BidStatus;
  readonly recipient: string | null;
  readonly amount: Amount | null;
  readonly bid: Amount | null;
  readonly tip: Amount | null;
  /** The chance of winning. */
  readonly allocation: number | null;
  /** What it pays if it wins. A negative price is a rebate. */
  readonly price: Amount | null;
  /** Whether it won the draw. */
  readonly confirmed: boolean | null;
  /** The fee of a winner, or the deposit that a silent bidder lost. */
  readonly paid: Amount | null;
}

export interface Deviation {
  readonly count: number;
  /** The smallest count that is slashed, or null if none is. */
  readonly threshold: number | null;
  readonly slashed: boolean;
}

/** A field is null until it is known, or if the fee rule has no such thing. */
export interface AuctionView {
  readonly height: number;
  readonly phase: Phase;
  readonly mechanism: string;
  readonly k: number;
  readonly m: number | null;
  readonly h: number | null;
  readonly c: number | null;
  /** Everything that the rule fixed at packing. */
  readonly terms: Readonly<Record<string, number>>;
  readonly capped: boolean | null;
  /** Under `plateau`: whether too few bids reached the level, so that the auction was not truthful. */
  readonly offPlateau: boolean | null;
  readonly maxBid: Amount;
  readonly packed: number;
  /** Asked for by the whole pack, and taken by the winners. */
  readonly slots: number;
  readonly slotsUsed: number | null;
  readonly winners: number | null;
  /** Who built the pack, and who carried the reveals and so earns the revenue. */
  readonly packer: number;
  readonly miner: number | null;
  readonly ignoredCommitments: Deviation;
  readonly droppedReveals: Deviation | null;
  readonly fees: Amount | null;
  readonly minerRevenue: Amount | null;
  readonly burnt: Amount | null;
  readonly forfeited: Amount | null;
  /** Burnt at packing, beside `burnt`. */
  readonly entryFees: Amount;
  /** The revealed bids, in pack order. */
  readonly bids: readonly BidView[];
  /** Those still sealed, dropped or forfeited. */
  readonly unrevealed: readonly BidView[];
}

export interface TransactionView extends Omit<BidView, "position" | "status"> {
  readonly status: "pending" | BidStatus;
  readonly expiry: number;
  /** For all its slots. It is burnt at packing, win or lose, and is no part of `paid`. */
  readonly entryFee: Amount;
  readonly auction: number | null;
  readonly position: number | null;
  /** Whether its auction has been drawn, and its deposit released. */
  readonly settled: boolean;
}

/** How a bid would have fared in recent auctions. It is no promise, since the next one's bids are sealed. */
export interface EstimateView {
  readonly bid: Amount;
  readonly slots: number;
  readonly chance: number;
  /** For each slot, on average if it wins. It is 0 if it cannot win. */
  readonly price: Amount;
  /** For all its slots, win or lose. */
  readonly entryFee: Amount;
  /** How many auctions with bids this rests on. */
  readonly auctions: number;
}
