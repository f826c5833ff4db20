import type { Method } from "./method-types.ts";
import type { AccountNews, BlockSummary, TransactionNews } from "./views.ts";

/** What a WebSocket can subscribe to, and what it is then told. */
export interface Topics {
  blocks: BlockSummary;
  /** Only a devnet goes back. The blocks after this height are gone, and others will take their numbers. */
  reverts: { readonly height: number };
  tx: TransactionNews;
  account: AccountNews;
}

/** What a node answers only over WebSocket. */
export interface SocketMethods {
  subscribe: Method<{ topic: keyof Topics; id?: string; address?: string; from?: number }, number>;
  /** False if there was no such subscription. */
  unsubscribe: Method<{ id: number }, boolean>;
}

/** One with an error is a subscription's last. */
export type Told =
  { readonly result: unknown } | { readonly error: { readonly code: number; readonly message: string } };

export interface Notification {
  readonly jsonrpc: "2.0";
  readonly method: "subscription";
  readonly params: { readonly subscription: number } & Told;
}
