/** `softbid/client`: talk to a node, and bid. It loads neither libp2p nor LevelDB. */
export { type Account, accountOf } from "./account.ts";
export { Client, UnreachableError, type WatchOptions } from "./client.ts";
export { type Methods, RpcError } from "./methods.ts";
export { type Packed, provePacked } from "./proof.ts";
export type * from "./views.ts";
export { RefusedError, type Transfer, Wallet } from "./wallet.ts";
