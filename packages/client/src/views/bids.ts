import type { Outcome } from "@softbid/chain";
import type { Amount } from "./amount.ts";

export type Phase = "packed" | "revealed" | "settled";

/** `sealed` waits for the block of reveals, `revealed` for the draw, and `standing` for a later draw. The rest are final. */
export type BidStatus = "sealed" | "revealed" | Outcome;

/** One packed commitment. A field is null until it is known. */
export interface BidView {
  readonly id: string;
  /** The height of its pack, and its place there. For a standing bid, that is an earlier auction's pack. */
  readonly packedIn: number;
  readonly position: number;
  readonly sender: string;
  readonly nonce: number;
  /** Its size. `bid`, `tip` and `price` are for each slot, and `paid` is for all. */
  readonly slots: number;
  /** How many more auctions it may take part in after its first. */
  readonly patience: number;
  /** How many auctions it has lost before this one. */
  readonly waited: number;
  readonly status: BidStatus;
  readonly recipient: string | null;
  readonly amount: Amount | null;
  readonly bid: Amount | null;
  readonly tip: Amount | null;
  /** Null if it has none. Bytes that are not UTF-8 read as U+FFFD, and `memoHex` has them all. Anyone can write one. */
  readonly memo: string | null;
  readonly memoHex: string | null;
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
  /** What the miner paid for it, slashed or not. */
  readonly fine: Amount;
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
  /** Everything that the rule fixed at packing, and, once it is revealed, what the standing bids fixed. */
  readonly terms: Readonly<Record<string, number>>;
  readonly capped: boolean | null;
  /** Under `plateau`: whether too few bids reached the level, so that the auction was not truthful. */
  readonly offPlateau: boolean | null;
  readonly maxBid: Amount;
  readonly packed: number;
  /** How many standing bids joined those. */
  readonly standing: number | null;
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
  /** Burnt too: the sum of the two deviations' fines. */
  readonly fines: Amount;
  /** The standing bids and then the revealed ones, in pack order. One that is `standing` goes on to the next auction. */
  readonly bids: readonly BidView[];
  /** Those still sealed, dropped or forfeited. */
  readonly unrevealed: readonly BidView[];
}

/** Its chance, price and `waited` are those of `lastAuction`. */
export interface TransactionView extends Omit<BidView, "packedIn" | "position" | "status"> {
  readonly status: "pending" | BidStatus;
  readonly expiry: number;
  /** For all its slots. It is burnt at packing, win or lose, and is no part of `paid`. */
  readonly entryFee: Amount;
  /** Both are the height of its pack. */
  readonly auction: number | null;
  readonly packedIn: number | null;
  readonly position: number | null;
  /** The latest that it has taken part in. It is later than `auction` only for a bid that has stood. */
  readonly lastAuction: number | null;
  /** Whether it has its receipt, and its deposit is released. */
  readonly settled: boolean;
}

/** The auctions that one bid has taken part in, oldest first. */
export interface JourneyView {
  readonly id: string;
  readonly steps: readonly ({ readonly auction: number } & Pick<BidView, "status" | "allocation" | "price">)[];
  /** One call reads only so much. If it stopped short, pass this as `from` to go on. */
  readonly next: number | null;
}

/** The standing bids, in the auction that waits for its draw. */
export interface QueueView {
  readonly auction: number;
  readonly size: number;
  readonly slots: number;
  /** Past this size, the lowest leave. */
  readonly limit: number;
  /** The highest first, and of equal ones the oldest. */
  readonly bids: readonly BidView[];
}

/** How a bid would have fared in recent auctions. It is no promise, since the next one's bids are sealed. */
export interface EstimateView {
  readonly bid: Amount;
  readonly slots: number;
  readonly patience: number;
  /** Of winning in any auction that its patience covers. */
  readonly chance: number;
  /** If it wins: how many auctions it loses first on average, and at most in nine cases of ten. Null if it cannot win. */
  readonly wait: number | null;
  readonly longWait: number | null;
  /** For each slot, on average if it wins. It is 0 if it cannot win. */
  readonly price: Amount;
  /** For all its slots, win or lose. */
  readonly entryFee: Amount;
  /** How many auctions with bids this rests on. */
  readonly auctions: number;
}
