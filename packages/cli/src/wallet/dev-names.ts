/** `dev0`, `dev1` and so on mean the accounts of the chain at hand, which may have a phrase of its own. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { UnreachableError } from "@softbid/client/rpc";
import { fetchIdentity } from "@softbid/client/wallet";
import type { Address } from "@softbid/crypto";
import { DEFAULT_MNEMONIC } from "@softbid/crypto/mnemonic";
import { DEFAULT_DEV_ACCOUNTS, type DevAccounts, devKeysOf, readDevAccounts } from "@softbid/devnet/accounts";
import { DEFAULT_DEVNET_DIR, devAccountCount, isNodeFolder, nodeDirsIn, pathsIn } from "@softbid/node/setup";
import { withNode } from "../chain/source.ts";
import type { WalletFlags } from "./flags.ts";

const USUAL: DevAccounts = { mnemonic: DEFAULT_MNEMONIC, count: DEFAULT_DEV_ACCOUNTS };

/** With the phrase if this machine has it, and else only the addresses that the genesis gives. */
export type DevNames = DevAccounts | { readonly addresses: readonly Address[] };

function inFolder(dir = DEFAULT_DEVNET_DIR): DevAccounts | undefined {
  const folder = isNodeFolder(dir) ? join(dir, "..") : dir;
  return nodeDirsIn(folder).length > 0 && existsSync(pathsIn(folder).accounts) ? readDevAccounts(folder) : undefined;
}

async function genesisOf(flags: WalletFlags) {
  const [rpc, ...fallbackRpc] = flags.fallbackRpc ?? [];
  try {
    return (await withNode(flags, fetchIdentity)).genesis;
  } catch (error) {
    if (!rpc || !(error instanceof UnreachableError)) throw error;
    return genesisOf({ rpc, fallbackRpc });
  }
}

export async function devNamesFor(flags: WalletFlags): Promise<DevNames> {
  const local = inFolder(flags.dir);
  if (local && !flags.rpc) return local;
  const genesis = await genesisOf(flags);
  const count = devAccountCount(genesis);
  const addresses = genesis.accounts.map(({ address }) => address);
  const fits = ({ mnemonic }: DevAccounts) => {
    const [dev0] = devKeysOf({ mnemonic, count: 1 });
    return count > 0 ? addresses[0] === dev0.address : addresses.includes(dev0.address);
  };
  const phrase = [local ?? [], USUAL].flat().find(fits);
  return phrase ? { ...phrase, count: count || phrase.count } : { addresses: addresses.slice(0, count) };
}

/** Those whose keys this machine can work out. Unless the flags name a chain, no node is asked. */
export async function devAccountsFor(flags: WalletFlags): Promise<DevAccounts> {
  if (!flags.rpc && flags.dir === undefined) return inFolder() ?? USUAL;
  const names = await devNamesFor(flags).catch(() => USUAL);
  return "mnemonic" in names ? names : { ...USUAL, count: 0 };
}
