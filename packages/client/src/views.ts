/** What the RPC returns. These fields are a promise to programs: add to them, but never rename or remove one. */
export type * from "./views/amount.ts";
export type * from "./views/bids.ts";
export type * from "./views/blocks.ts";
export type * from "./views/news.ts";
export type * from "./views/state.ts";
export type * from "./views/validators.ts";
