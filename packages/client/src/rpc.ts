/** The RPC's contract and its client, with no cryptography, so that reading a chain starts quickly. */
export { submitCommitments, submitReveals } from "./batches.ts";
export { type Caller, UnreachableError } from "./caller.ts";
export { describeKeyGeneration, describeLapse, describeMotion, validatorsNamed } from "./change-text.ts";
export { Client } from "./client.ts";
export { DEFAULT_RPC_PORT } from "./default-rpc.ts";
export {
  type Cheat,
  DEVNET_METHOD_NAMES,
  type DevnetMethods,
  type DevnetStatus,
  type Faults,
  MISBEHAVIOURS,
  type Mining,
} from "./devnet-methods.ts";
export { memoTextOf, printable } from "./memo.ts";
export {
  ErrorCode,
  isNotFound,
  isShortAddress,
  isUrgent,
  type MethodName,
  type Methods,
  MIN_SHORT_HASH_DIGITS,
  type NodeMethods,
  type OpenRpcDocument,
  RpcError,
} from "./methods.ts";
export { AccountWatcher, TransactionWatcher, type Watcher } from "./news.ts";
export { type Refusal, RefusedError } from "./refusal.ts";
export type { Notification, SocketMethods, Told, Topics } from "./subscriptions.ts";
export * from "./views.ts";
