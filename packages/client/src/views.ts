/** What the RPC returns. These fields are a promise to programs: add to them, but never rename or remove one. */
import type { Json } from "@softbid/chain/genesis";
import type { Params } from "@softbid/chain/params";
import type { Outcome, SlashReason } from "@softbid/chain/result";
import type { Supply } from "@softbid/chain/supply";
import type { DevnetStatus } from "./devnet-methods.ts";

/** A decimal string of base units. */
export type Amount = string;
export type ParamsView = Json<Params>;
export type SupplyView = Json<Supply> & { readonly height: number };
export type Phase = "packed" | "revealed" | "settled";

/** `sealed` waits for the block of reveals, `revealed` for the draw, and the rest are final. */
export type BidStatus = "sealed" | "revealed" | Outcome;

export interface StatusView {
  readonly chainId: string;
  readonly genesisHash: string;
  readonly rulesVersion: number;
  /** The most that one transaction may take. */
  readonly maxSlots: number;
  /** So many of the genesis's first accounts are `dev0`, `dev1` and so on. */
  readonly devAccounts: number;
  readonly height: number;
  readonly hash: string;
  readonly peers: number;
  /** False when this was read from the folder of a stopped node. */
  readonly running: boolean;
  /** This node's index, or null for a follower. */
  readonly validator: number | null;
  readonly validators: number;
  readonly round: number;
  readonly catchingUp: boolean;
  /** Why no block has come for a while, or null when blocks flow. */
  readonly halted: string | null;
  readonly manual: boolean;
  readonly pending: number;
  readonly nativeCrypto: boolean;
  readonly params: ParamsView;
  /** Only a devnet has it. */
  readonly devnet?: DevnetStatus;
}

export interface SlashView {
  readonly height: number;
  readonly validator: number;
  readonly reason: SlashReason;
  /** How many reveals were dropped or commitments ignored. It is 1 for a double signature. */
  readonly deviation: number;
  readonly amount: Amount;
}

export interface Settlement {
  readonly auction: number;
  readonly bids: number;
  readonly winners: number;
  readonly fees: Amount;
  readonly minerRevenue: Amount;
  /** Fees less miner revenue. It can be negative. */
  readonly burnt: Amount;
  readonly forfeited: Amount;
}

export interface BlockSummary {
  readonly height: number;
  readonly hash: string;
  readonly miner: number;
  readonly round: number;
  readonly timeMs: number;
  /** Commitments packed for auction `height`. */
  readonly packed: number;
  /** Reveals included for auction `height − 1`. */
  readonly revealed: number;
  /** Auction `height − 2`, or null in the first two blocks. */
  readonly settled: Settlement | null;
  readonly reward: Amount;
  readonly slashes: readonly SlashView[];
}

export interface BlockView extends BlockSummary {
  readonly parent: string;
  readonly packRoot: string;
  readonly revealsRoot: string;
  readonly resultRoot: string;
  readonly stateRoot: string;
  readonly beacon: string;
  readonly decidedRound: number;
  /** The validators whose precommits made it final. */
  readonly signers: readonly number[];
  readonly statements: readonly { readonly validator: number; readonly pending: number; readonly reveals: number }[];
}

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

export interface AccountView {
  readonly address: string;
  readonly height: number;
  readonly balance: Amount;
  readonly locked: Amount;
  readonly nonce: number;
  /** The nonce after those waiting in this node's mempool. */
  readonly nextNonce: number;
  readonly validator: number | null;
  /** The latest that it sent, newest first. */
  readonly transactions: readonly TransactionView[];
  /** The latest transfers that reached it, newest first. */
  readonly received: readonly TransactionView[];
  /** The search for those is bounded. If it stopped short, pass this auction's height as `receivedBefore` to go on. */
  readonly unsearchedBefore: number | null;
}

export interface ValidatorView {
  readonly index: number;
  readonly address: string;
  readonly publicKey: string;
  readonly stake: Amount;
  readonly balance: Amount;
  /** Only `good` ones propose. One that was slashed is still `good` while it has the minimum stake. */
  readonly standing: "good" | "low-stake" | "double-signed";
  /** How often since genesis, and by how much in all. */
  readonly slashes: number;
  readonly slashed: Amount;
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

export interface PeerView {
  readonly id: string;
  readonly address: string;
  readonly height: number | null;
}

export interface MempoolView {
  readonly pending: number;
  readonly limit: number;
  /** Of the last pack's reveals, how many are held and how many there could be. */
  readonly revealsHeld: number;
  readonly revealsExpected: number;
  readonly commitments: readonly Pick<TransactionView, "id" | "sender" | "nonce" | "expiry" | "slots">[];
}

/** Shows that a commitment is in a final block. The first three fields are binary encodings, in hex. */
export interface PackProof {
  readonly commitment: string;
  readonly header: string;
  readonly certificate: string;
  readonly index: number;
  readonly size: number;
  readonly path: readonly string[];
}
