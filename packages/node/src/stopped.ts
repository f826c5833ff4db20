/** Making, reading, copying and rewinding a node's folder from outside the node. It loads LevelDB, but not libp2p. */
export { backUp, restore } from "./backup/backup.ts";
export { cometNetworkOf, writeCometHome, writeCometHomes } from "./engines/cometbft/home.ts";
export { type CometNode, planCometNodes } from "./engines/cometbft/plan.ts";
export { readHold, writeHold } from "./folder/hold.ts";
export { peerIdOf, randomPeerKey } from "./network/peer-key.ts";
export { pinRule } from "./runtime/rule-file.ts";
export { openStoppedNode } from "./runtime/stopped-node.ts";
export { loadRules } from "./runtime/stores.ts";
export type { Checkpoint } from "./store/records.ts";
export { rewindFolder } from "./store/rewind.ts";
