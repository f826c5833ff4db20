/** Making, reading and rewinding the folder of a node that is not running. It loads LevelDB, but not libp2p. */
export { cometNetworkOf, writeCometHome, writeCometHomes } from "./engines/cometbft/home.ts";
export { type CometNode, planCometNodes } from "./engines/cometbft/plan.ts";
export { peerIdOf, randomPeerKey } from "./network/peer-key.ts";
export { pinRule } from "./runtime/rule-file.ts";
export { openStoppedNode } from "./runtime/stopped-node.ts";
export { loadRules } from "./runtime/stores.ts";
export type { Checkpoint } from "./store/records.ts";
export { rewindFolder } from "./store/rewind.ts";
