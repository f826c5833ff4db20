/** Describing and preparing a node, without loading libp2p or LevelDB. */
export { ENGINES, type EngineName, engineOf } from "./engines/cometbft/layout.ts";
export { findCometBft } from "./engines/cometbft/program.ts";
export { refuseIfUnsupported } from "./engines/cometbft/unsupported.ts";
export { explainFileFault } from "./folder/file-faults.ts";
export { DEFAULT_DEVNET_DIR, isNodeFolder, nodeDirOf, nodeDirsIn, pathsIn, runningUrlOf } from "./folder/layout.ts";
export { readConfig, readGenesisFile } from "./folder/node-folder.ts";
export { isPortFree } from "./network/ports.ts";
export { devAccountCount } from "./queries/dev-account-count.ts";
export { LOG_LEVELS, type NodeOptions } from "./runtime/node-options.ts";
export { DEFAULT_SHARE, type Misbehaviour } from "./strategies/misbehaviour.ts";
