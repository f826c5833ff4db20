/** What a devnet's supervisor and its nodes tell each other, over the channel between parent and child. */
import type { BlockSummary } from "@softbid/client/views";

export interface Order {
  /** The last height that the node may begin. */
  readonly haltAfter: number;
  /** The devnet is only settling its open auctions. */
  readonly closing: boolean;
}

export interface NodeAddresses {
  readonly dir: string;
  readonly pid: number;
  readonly rpc: string;
  readonly p2p: string;
}

export type Report =
  | { readonly type: "ready"; readonly height: number; readonly addresses: NodeAddresses }
  | { readonly type: "block"; readonly block: BlockSummary }
  | { readonly type: "failed"; readonly cause: string };
