import type { SlashReason } from "@softbid/chain";
import type { Amount } from "./amount.ts";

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
  /** With the standing ones. */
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
  /** Standing bids that joined those. */
  readonly standing: number;
  /** Auction `height − 2`, or null in the first two blocks. */
  readonly settled: Settlement | null;
  readonly reward: Amount;
  readonly slashes: readonly SlashView[];
  /** What its miner paid for the commitments and reveals that it left out. */
  readonly fines: Amount;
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

/** Shows that a commitment is in a final block. The first three fields are binary encodings, in hex. */
export interface PackProof {
  readonly commitment: string;
  readonly header: string;
  readonly certificate: string;
  readonly index: number;
  readonly size: number;
  readonly path: readonly string[];
}

/** Shows an account's funds under a final block's state root. docs/reference/encodings.md has its bytes. */
export interface BalanceProof extends Omit<PackProof, "commitment"> {
  readonly account: string;
  /** Stands for the rest of the state. */
  readonly ledger: string;
}
