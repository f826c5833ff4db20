import { existsSync, rmSync, statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Genesis, Params } from "@softbid/chain";
import { readDevAccounts } from "@softbid/devnet/accounts";
import {
  engineOf,
  isNodeFolder,
  nodeDirOf,
  nodeDirsIn,
  pathsIn,
  readGenesisFile,
  runningUrlOf,
} from "@softbid/node/setup";
import type { ChainFlags } from "./chain-flags.ts";

const UNPRINTED: Record<string, string> = {
  mnemonic: "another mnemonic",
  ruleOptions: "other ruleOptions",
  ruleHash: "another rule file",
};

/** Throws unless a devnet may be written to the folder, or started from it. */
export async function checkFolderIsFree(dir: string): Promise<void> {
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw new Error(`${dir} is a file. Give --dir a folder.`);
  if (isNodeFolder(dir))
    throw new Error(`${dir} is one node's folder. Run it with softbid node, or choose another --dir.`);
  const { genesis, accounts } = pathsIn(dir);
  const foreign = nodeDirsIn(dir).length === 0 && [genesis, accounts].find(existsSync);
  if (foreign) throw new Error(`${foreign} is not part of a devnet, and would be overwritten. Choose another --dir.`);
  for (const nodeDir of nodeDirsIn(dir)) {
    if (await runningUrlOf(nodeDir)) {
      throw new Error(`${dir} is in use by the node that runs in ${nodeDir}. Stop it, or choose another --dir.`);
    }
  }
}

/** Leaves alone whatever else the user keeps there. The genesis goes first, as it marks the folder as whole. */
export function deleteChain(dir: string): void {
  const { genesis, accounts } = pathsIn(dir);
  for (const path of [genesis, accounts, ...nodeDirsIn(dir)]) rmSync(path, { recursive: true, force: true });
}

export function validatorDirs(dir: string, { validators }: Genesis): string[] {
  return validators.map((_, index) => nodeDirOf(dir, index));
}

/** The folder's genesis, if the flags ask for nothing that it has fixed otherwise. The block time can always change, and a rule's hash says all about it. */
export function genesisToResume(
  flags: ChainFlags,
  { blockTimeMs: _, ruleTakesSizes: __, ...params }: Partial<Params>,
): Genesis {
  const genesis = readGenesisFile(pathsIn(flags.dir).genesis);
  const { mnemonic, count } = readDevAccounts(flags.dir);
  const fixed = {
    ...genesis.params,
    validators: genesis.validators.length,
    accounts: count,
    mnemonic,
    engine: engineOf(nodeDirOf(flags.dir, 0)),
  };
  const wanted = {
    ...params,
    validators: flags.validators,
    accounts: flags.accounts,
    mnemonic: flags.mnemonic,
    engine: flags.engine,
  };
  for (const [name, value] of Object.entries(wanted)) {
    const actual = fixed[name as keyof typeof fixed];
    if (value === undefined || isDeepStrictEqual(value, actual)) continue;
    const difference = UNPRINTED[name] ?? `${name} ${actual}, not ${value}`;
    throw new Error(
      `${flags.dir} holds a chain with ${difference}. Pass --reset to delete it and start anew, or choose another --dir.`,
    );
  }
  return genesis;
}
