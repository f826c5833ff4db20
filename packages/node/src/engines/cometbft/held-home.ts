/**
 * While a restored validator is on hold, its CometBFT runs on keys that it makes up. So it keeps up with the chain,
 * signs nothing, and takes no link from another copy of the validator.
 */
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import type { Genesis } from "@softbid/chain";
import { OWNER_ONLY, writeFileDurably, writeJsonFile } from "@softbid/client/files";
import type { Hex } from "@softbid/crypto";
import { type CometPaths, cometPathsIn } from "./layout.ts";
import { readSignedHeight, writeFirstHome } from "./open-home.ts";

const restoredStateOf = ({ validatorState }: CometPaths) => `${validatorState}.restored`;

function removeKeys({ validatorKey, nodeKey }: CometPaths): void {
  for (const path of [validatorKey, nodeKey]) rmSync(path, { force: true });
}

export function holdHome(dir: string, genesis: Genesis, secretKey: Hex): void {
  const paths = cometPathsIn(dir);
  writeFirstHome(dir, genesis, secretKey);
  // CometBFT empties this file when it makes a key.
  if (existsSync(paths.validatorState) && !existsSync(restoredStateOf(paths))) {
    renameSync(paths.validatorState, restoredStateOf(paths));
  }
  removeKeys(paths);
}

/** It will sign only above this height of CometBFT's. The true keys are written again at the next start. */
export function releaseHome(dir: string, engineHeight: number): void {
  const paths = cometPathsIn(dir);
  const restored = restoredStateOf(paths);
  if (readSignedHeight({ ...paths, validatorState: restored }) > engineHeight) {
    writeFileDurably(paths.validatorState, readFileSync(restored, "utf8"), OWNER_ONLY);
  } else {
    writeJsonFile(paths.validatorState, { height: `${engineHeight + 1}`, round: 0, step: 0 }, OWNER_ONLY);
  }
  removeKeys(paths);
  rmSync(restored, { force: true });
}
