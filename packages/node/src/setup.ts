/** Describing and preparing a node, without loading libp2p or LevelDB. */
export { engineOf } from "./engines/cometbft/layout.ts";
export { findCometBft } from "./engines/cometbft/program.ts";
export { refuseIfUnsupported } from "./engines/cometbft/unsupported.ts";
export { explainFileFault } from "./folder/file-faults.ts";
export {
  DEFAULT_DEVNET_DIR,
  followerDirOf,
  isNodeFolder,
  nodeDirOf,
  nodeDirsIn,
  pathsIn,
  runningUrlOf,
} from "./folder/layout.ts";
export {
  ENGINES,
  type EngineName,
  readConfig,
  readGenesisFile,
  readNodeFolder,
  type Secrets,
  writeConfig,
  writeNodeFolder,
} from "./folder/node-folder.ts";
export { addressesOfHost, checkedEndpoint } from "./network/addresses.ts";
export { freePorts, isPortFree } from "./network/ports.ts";
export { refuseJsdom } from "./network/realm.ts";
export { devAccountCount, faucetAccount, MAX_DEV_ACCOUNTS } from "./queries/dev-account-count.ts";
export { signature } from "./rpc/method.ts";
export { address, amount } from "./rpc/params.ts";
export { makeCard } from "./runtime/make-card.ts";
export { cheatShape, LOG_LEVELS, type NodeOptions, nodeOptions } from "./runtime/node-options.ts";
export { countOfShare, DEFAULT_SHARE, type Misbehaviour } from "./strategies/misbehaviour.ts";
