import { existsSync, rmSync, statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Genesis, Params } from "@softbid/chain";
import { engineOf, isNodeFolder, nodeDirsIn, pathsIn, runningUrlOf } from "@softbid/node/setup";
import { wordedError } from "@softbid/options";
import type { InitOptions } from "../options.ts";
import { readDevAccounts } from "./accounts.ts";

const UNPRINTED: Record<string, string> = {
  mnemonic: "another mnemonic",
  ruleOptions: "other ruleOptions",
  ruleHash: "another rule file",
};

/** Throws unless a devnet may be written to the folder, or started from it. */
export async function checkFolderIsFree(dir: string): Promise<void> {
  const refuse = (cause: string) => wordedError((name) => `${cause} another ${name("dir")}.`);
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw refuse(`${dir} is a file. Choose`);
  if (isNodeFolder(dir)) throw refuse(`${dir} is one node's folder. Run it with softbid node, or choose`);
  const { genesis, accounts } = pathsIn(dir);
  const foreign = nodeDirsIn(dir).length === 0 && [genesis, accounts].find(existsSync);
  if (foreign) throw refuse(`${foreign} is not part of a devnet, and would be overwritten. Choose`);
  for (const nodeDir of nodeDirsIn(dir)) {
    if (await runningUrlOf(nodeDir))
      throw refuse(`${dir} is in use by the node that runs in ${nodeDir}. Stop it, or choose`);
  }
}

/** Leaves alone whatever else the user keeps there. The genesis goes first, as it marks the folder as whole. */
export function deleteChain(dir: string): void {
  const { genesis, accounts } = pathsIn(dir);
  for (const path of [genesis, accounts, ...nodeDirsIn(dir)]) rmSync(path, { recursive: true, force: true });
}

/** The first thing that the options ask for and the folder has fixed otherwise. */
export function differenceFrom(genesis: Genesis, options: InitOptions, params: Partial<Params>): string | undefined {
  const { mnemonic, count } = readDevAccounts(options.dir);
  const fixed = {
    ...genesis.params,
    validators: genesis.validators.length,
    accounts: count,
    mnemonic,
    engine: engineOf(nodeDirsIn(options.dir)[0]),
  };
  const { validators, accounts, engine } = options;
  // The block time can always change, and a rule's hash says all about it.
  const { blockTimeMs: _, ruleTakesSizes: __, ...lasting } = params;
  const wanted = { ...lasting, validators, accounts, mnemonic: options.mnemonic, engine };
  for (const [name, value] of Object.entries(wanted)) {
    const actual = fixed[name as keyof typeof fixed];
    if (value !== undefined && !isDeepStrictEqual(value, actual))
      return UNPRINTED[name] ?? `${name} ${actual}, not ${value}`;
  }
  return undefined;
}
