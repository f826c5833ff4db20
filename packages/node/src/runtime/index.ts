/** Running a node, and what its hooks are made of. */
export type { PeerNetwork } from "../network/peer-network.ts";
export type { Clock, Listener, PeerId } from "../replica/ports.ts";
export type { Replica } from "../replica/replica.ts";
export type { Strategy } from "../replica/strategy.ts";
export type { RpcServer } from "../rpc/server.ts";
export type { ChainStore } from "../store/chain-store.ts";
export { strategyFor } from "../strategies/strategies.ts";
export type { Core, CoreSetup } from "./core.ts";
export { openUnlessHeld } from "./held-core.ts";
export { openNode } from "./node.ts";
export { MiningPace } from "./pace.ts";
export { ReplaceableCore } from "./replaceable-core.ts";
export type { RunningNode } from "./running-node.ts";
