import type { GenesisJson } from "@softbid/chain";
import type { DevnetMethods } from "./devnet-methods.ts";
import type { Method, None } from "./method-types.ts";
import type { Refusal } from "./refusal.ts";
import type * as View from "./views.ts";

/** The latest, when left out. */
type AtHeight = { height?: number };

/** The start of a block's hash or a transaction's id will do for the whole, from this many digits on. */
export const MIN_SHORT_HASH_DIGITS = 6;

/** The start of an address, and perhaps an ellipsis and its end, as the explorer prints it. Only `account` takes one. */
export function isShortAddress(text: string): boolean {
  return /^sb1[02-9ac-hj-np-z]{5,32}(?:(?:…|\.{3})[02-9ac-hj-np-z]{0,32})?$/.test(text);
}

export interface OpenRpcDocument {
  readonly openrpc: string;
  readonly info: { readonly title: string; readonly version: string };
  readonly methods: readonly {
    readonly name: string;
    readonly summary: string;
    readonly paramStructure: "either";
    readonly params: readonly { readonly name: string; readonly required: boolean; readonly schema: object }[];
    readonly result: { readonly name: string; readonly schema: object };
  }[];
  readonly components: { readonly schemas: Readonly<Record<string, object>> };
}

/** What every node answers. */
export interface NodeMethods {
  status: Method<None, View.StatusView>;
  genesis: Method<None, GenesisJson>;
  block: Method<AtHeight | { hash: string }, View.BlockView>;
  /** Up to 1,000 that end at `to`, oldest first. */
  blocks: Method<{ to?: number; limit?: number }, View.BlockSummary[]>;
  /** Blocks with their certificates, in hex: about a megabyte of them, for replaying the chain. */
  rawBlocks: Method<{ from: number }, string[]>;
  auction: Method<AtHeight, View.AuctionView>;
  /** The commitment hashes of a pack, in order: the least that a busy bidder needs in order to reveal. */
  pack: Method<AtHeight, string[]>;
  /** The error for an id that was lately replaced has `data.replacedBy`. */
  tx: Method<{ id: string } | { sender: string; nonce: number }, View.TransactionView>;
  journey: Method<{ id: string; from?: number }, View.JourneyView>;
  queue: Method<{ limit?: number; offset?: number }, View.QueueView>;
  proof: Method<{ id: string }, View.PackProof>;
  account: Method<{ address: string; limit?: number; receivedBefore?: number; sentBefore?: number }, View.AccountView>;
  activity: Method<{ address: string; from: number }, View.ActivityView>;
  balanceProof: Method<{ address: string }, View.BalanceProof>;
  validators: Method<None, View.ValidatorView[]>;
  /** Takes a binary encoding in hex, and fails with the reason if it is refused. */
  vote: Method<{ vote: string }, null>;
  votes: Method<None, View.MotionView[]>;
  params: Method<AtHeight, View.EraView>;
  /** Up to 100 binary encodings in hex, after the first `from`. */
  setChanges: Method<{ from?: number }, string[]>;
  /** The latest, up to 10,000, oldest first. */
  slashes: Method<{ to?: number; limit?: number }, View.SlashView[]>;
  supply: Method<None, View.SupplyView>;
  mempool: Method<{ limit?: number }, View.MempoolView>;
  peers: Method<None, View.PeerView[]>;
  /** Each takes binary encodings in hex, and gives null for every item that it accepted. */
  commit: Method<{ commitments: readonly string[]; replace?: boolean }, (Refusal | null)[]>;
  reveal: Method<{ auction: number; reveals: readonly string[] }, (Refusal | null)[]>;
  escrow: Method<{ envelopes: readonly string[] }, (Refusal | null)[]>;
  /** For each id, what the node has been sent as receipts. It has checked none of them. */
  escrowReceipts: Method<{ ids: readonly string[] }, { validator: number; signature: string }[][]>;
  /** Returns once the blocks are final. */
  mine: Method<{ blocks?: number }, { height: number }>;
  estimate: Method<
    ({ bid: View.Amount } | { chance: number }) & { slots?: number; tip?: View.Amount; patience?: number },
    View.EstimateView
  >;
  "rpc.discover": Method<None, OpenRpcDocument>;
}

/** Every JSON-RPC method, with its parameters by name. */
export interface Methods extends NodeMethods, DevnetMethods {}

export type MethodName = keyof Methods;

/** A deposit hangs on these, so neither a client nor a node keeps them waiting behind other calls. */
export function isUrgent(method: unknown): boolean {
  return method === "proof" || method === "setChanges" || method === "reveal";
}

export const ErrorCode = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  notFound: -32001,
  unavailable: -32002,
  limitExceeded: -32005,
} as const;

export class RpcError extends Error {
  readonly code: number;
  declare readonly data?: {
    readonly replacedBy?: string;
    /** The oldest block that the node holds, if what was asked for is pruned, or may be. */
    readonly earliestHeight?: number;
  };

  constructor(code: number, message: string, data?: RpcError["data"]) {
    super(message);
    this.code = code;
    if (data) this.data = data;
  }
}

export function isNotFound(error: unknown): boolean {
  return error instanceof RpcError && error.code === ErrorCode.notFound;
}
