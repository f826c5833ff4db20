/** `softbid/client`: talk to a node, and bid. It loads neither libp2p nor LevelDB. */
export { type Account, accountOf } from "./account.ts";
export type { Transfer } from "./bidding/transfer.ts";
export { UnreachableError } from "./caller.ts";
export { Client } from "./client.ts";
export { type Methods, RpcError } from "./methods.ts";
export { type Packed, provePacked } from "./proof.ts";
export { RefusedError } from "./refusal.ts";
export type * from "./views.ts";
export { Wallet } from "./wallet.ts";
export type { WatchOptions } from "./watch.ts";
