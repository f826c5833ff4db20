/** Running a node, and what its hooks are made of. */
export type { NodeKeys } from "../folder/node-keys.ts";
export type { PeerNetwork } from "../network/peer-network.ts";
export type { Clock, Listener, PeerId } from "../replica/ports.ts";
export type { Replica } from "../replica/replica.ts";
export type { Strategy } from "../replica/strategy.ts";
export type { Extension, Live, MethodsFor } from "../rpc/backend.ts";
export { strategyFor } from "../strategies/strategies.ts";
export type { Conduct } from "./core.ts";
export { type OpenedNode, openNode } from "./node.ts";
export { DevnetPace } from "./pace.ts";
export type { RunningNode } from "./running-node.ts";
export { startNode } from "./start-node.ts";
