import type { Amount } from "./amount.ts";
import type { TransactionView } from "./bids.ts";

/** What a run of blocks did for one account. Its transactions have their receipts, and so no longer change. */
export interface ActivityView {
  readonly address: string;
  /** The latest. `balance`, `locked` and `nonce` are as of this block, even if the run ends before it. */
  readonly height: number;
  readonly balance: Amount;
  readonly locked: Amount;
  readonly nonce: number;
  /** Its own bids that ended, won or not, oldest first. */
  readonly sent: readonly TransactionView[];
  /** The transfers that reached it, oldest first. */
  readonly received: readonly TransactionView[];
  /** Pass this as `from` to go on. It is above `height` unless the call stopped short. */
  readonly next: number;
}

export interface AccountNews extends ActivityView {
  /** If a devnet has gone back since the last news, the height that it went to. Later receipts are undone. */
  readonly revertedTo: number | null;
}

export interface TransactionNews {
  readonly id: string;
  /** `unknown` has not reached the node, or has left it unpacked, and may yet come. Or the node has pruned it. */
  readonly status: TransactionView["status"] | "unknown" | "replaced" | "expired";
  /** Null if it is unknown, replaced or expired. */
  readonly transaction: TransactionView | null;
  /** The transaction that has its nonce. Until one of the two is packed, either may be. */
  readonly replacedBy: string | null;
  /** Whether it is settled, expired, or replaced by one that is packed. Only a devnet's revert can then change it. */
  readonly final: boolean;
}
