import type { Json, Params, Supply } from "@softbid/chain";
import type { DevnetStatus } from "../devnet-methods.ts";
import type { Amount } from "./amount.ts";
import type { TransactionView } from "./bids.ts";
import type { KeyGenerationView, LapseView } from "./validators.ts";

export type ParamsView = Json<Params>;

/** The parameters that held from the auction at `from` on, until a vote changed them. */
export interface EraView {
  readonly from: number;
  readonly params: ParamsView;
}

export type SupplyView = Json<Supply> & { readonly height: number };

/** How far a node has got with fetching a snapshot. */
export interface Joining {
  /** The snapshot's, once one is chosen. */
  readonly height: number | null;
  /** From 0 to 1. */
  readonly share: number;
  /** Until then, what it lacks, and what to do about it. */
  readonly waitingFor: string | null;
}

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
  /** The oldest block that this node holds, or 0 if it has none. */
  readonly earliestHeight: number;
  /** The first block that this node ran for itself: 1, unless it joined from a snapshot of the block before. */
  readonly checkedFrom: number;
  /** Null unless it is fetching a snapshot. */
  readonly joining: Joining | null;
  readonly peers: number;
  /** False when this was read from the folder of a stopped node. */
  readonly running: boolean;
  /** This node's index, or null for a follower. */
  readonly validator: number | null;
  readonly validators: number;
  /** Of the set that signs the next block. A client that knows this set needs no `setChanges`. */
  readonly setHash: string;
  /** How many motions have passed. A vote signs this number. */
  readonly motionsPassed: number;
  /** A chain that is made from cards takes no bids until its validators have made their first key. */
  readonly hasBeaconKey: boolean;
  readonly keyGeneration: KeyGenerationView | null;
  /** The last that failed, until one succeeds. */
  readonly lapse: LapseView | null;
  readonly round: number;
  /** Whether it is too far behind the validators to take bids. */
  readonly catchingUp: boolean;
  /** How late its blocks reach it, if that is why, and else 0. */
  readonly lateMs: number;
  /** Why no block has come for a while, or null when blocks flow. */
  readonly halted: string | null;
  /** Why this validator's vote does not count, even if the chain goes on, or null when it does. */
  readonly notVoting: string | null;
  readonly manual: boolean;
  readonly pending: number;
  /** How many bids stand. */
  readonly standing: number;
  readonly nativeCrypto: boolean;
  /** Those of the next auction. A vote may have changed them since genesis. */
  readonly params: ParamsView;
  /** Only a devnet has it. */
  readonly devnet?: DevnetStatus;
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
  /** The latest transfers that reached it, by the height of their pack, newest first. */
  readonly received: readonly TransactionView[];
  /** The search for those is bounded. If it stopped short, pass this auction's height as `receivedBefore` to go on. */
  readonly unsearchedBefore: number | null;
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
  readonly commitments: readonly Pick<TransactionView, "id" | "sender" | "nonce" | "expiry" | "slots" | "patience">[];
}
