/** `softbid/client`: talk to a node, and bid, from Node or from a browser. */
export { type Account, accountOf, addressOfSigner, type Signer } from "./account.ts";
export { type ProvenBalance, proveBalance } from "./balance-proof.ts";
export type { Transfer } from "./bidding/transfer.ts";
export { UnreachableError } from "./caller.ts";
export { Client, type ClientOptions } from "./client.ts";
export { type Methods, RpcError } from "./methods.ts";
export { type Packed, provePacked } from "./proof.ts";
export { RefusedError } from "./refusal.ts";
export type * from "./views.ts";
export { Wallet } from "./wallet.ts";
export type { WatchOptions } from "./watch.ts";
