/** Where CometBFT's home is in a node's folder. It loads next to nothing, since every node asks. */
import { existsSync } from "node:fs";
import { join } from "node:path";

export const ENGINES = ["builtin", "cometbft"] as const;
export type EngineName = (typeof ENGINES)[number];

export function cometPathsIn(nodeDir: string) {
  const home = join(nodeDir, "cometbft");
  return {
    home,
    config: join(home, "config", "config.toml"),
    genesis: join(home, "config", "genesis.json"),
    nodeKey: join(home, "config", "node_key.json"),
    validatorKey: join(home, "config", "priv_validator_key.json"),
    validatorState: join(home, "data", "priv_validator_state.json"),
    /** Beside CometBFT's blocks, so that it goes when they do. */
    checkpoint: join(home, "data", "softbid-checkpoint.json"),
  };
}

export function engineOf(nodeDir: string): EngineName {
  return existsSync(cometPathsIn(nodeDir).home) ? "cometbft" : "builtin";
}
