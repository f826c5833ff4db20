/** Where CometBFT's home is in a node's folder. It loads next to nothing, since every node asks. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isNodeFolder } from "../../folder/layout.ts";
import { type EngineName, readConfig } from "../../folder/node-folder.ts";

export function cometPathsIn(nodeDir: string) {
  const home = join(nodeDir, "cometbft");
  return {
    home,
    config: join(home, "config", "config.toml"),
    genesis: join(home, "config", "genesis.json"),
    nodeKey: join(home, "config", "node_key.json"),
    validatorKey: join(home, "config", "priv_validator_key.json"),
    data: join(home, "data"),
    validatorState: join(home, "data", "priv_validator_state.json"),
    /** Beside CometBFT's blocks, so that it goes when they do. */
    checkpoint: join(home, "data", "softbid-checkpoint.json"),
  };
}

export type CometPaths = ReturnType<typeof cometPathsIn>;

/** A folder from release 0.2 names no engine until it has been started once. */
export function engineOf(nodeDir: string): EngineName {
  const named = isNodeFolder(nodeDir) ? readConfig(nodeDir).engine : undefined;
  return named ?? (existsSync(cometPathsIn(nodeDir).home) ? "cometbft" : "builtin");
}
