import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Account, accountOf } from "@softbid/client/account";
import { WalletFolder } from "@softbid/client/wallet-folder";
import { formatAddress, parseAddress } from "@softbid/crypto";
import { type DevAccounts, devKeysOf, readDevAccounts } from "@softbid/node/devnet/dev-accounts";
import { DEFAULT_DEV_ACCOUNTS, DEFAULT_MNEMONIC, MAX_DEV_ACCOUNTS } from "@softbid/node/devnet/public-accounts";
import { DEFAULT_DEVNET_DIR, nodeDirsIn, pathsIn, runningUrlOf } from "@softbid/node/folder/layout";
import type { Command } from "commander";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";

export interface WalletFlags extends SourceFlags {
  readonly wallet?: string;
}

export function addWalletFlags(command: Command): Command {
  const help = "where keys and open bids are kept (default: $SOFTBID_WALLET, or ~/.softbid-wallet)";
  return addSourceFlags(command).option("--wallet <folder>", help);
}

/** Those of the devnet that the flags point to, if its folder can be found, and else the usual ones. */
export async function devAccountsFor({ rpc, dir = DEFAULT_DEVNET_DIR }: SourceFlags): Promise<DevAccounts> {
  const isThatDevnet = !rpc || (await Promise.all(nodeDirsIn(dir).map(runningUrlOf))).includes(new URL(rpc.url).origin);
  const folder =
    isThatDevnet && [dir, join(dir, "..")].find((at) => nodeDirsIn(at).length > 0 && existsSync(pathsIn(at).accounts));
  return folder ? readDevAccounts(folder) : { mnemonic: DEFAULT_MNEMONIC, count: DEFAULT_DEV_ACCOUNTS };
}

async function findByName(name: string, flags: WalletFlags): Promise<Account | undefined> {
  const index = Number(/^dev(\d+)$/.exec(name)?.[1]);
  if (index < MAX_DEV_ACCOUNTS) {
    return accountOf(devKeysOf({ ...(await devAccountsFor(flags)), count: index + 1 })[index].secretKey);
  }
  const wallet = new WalletFolder(flags.wallet);
  return wallet.keyNames().includes(name) ? wallet.key(name) : undefined;
}

/** It does not quote long text, which could be a mistyped secret key. */
function unknown(text: string): Error {
  const quoted = text.length > 32 ? "that" : JSON.stringify(text);
  return new Error(
    `${quoted} is neither an address nor an account's name. See softbid keys list, or give an address that starts with sb1.`,
  );
}

export async function addressNamed(text: string, flags: WalletFlags): Promise<string> {
  if (/^sb1/i.test(text)) return formatAddress(parseAddress(text));
  const account = await findByName(text, flags);
  if (!account) throw unknown(text);
  return account.address;
}

export async function accountNamed(text: string, flags: WalletFlags): Promise<Account> {
  if (/^(0x)?[\da-f]{64}$/i.test(text)) return accountOf(text);
  const named = await findByName(text, flags);
  if (named) return named;
  const address = await addressNamed(text, flags);
  const wallet = new WalletFolder(flags.wallet);
  const devAccounts = devKeysOf(await devAccountsFor(flags)).map(({ secretKey }) => accountOf(secretKey));
  const held = [...wallet.keyNames().map((name) => wallet.key(name)), ...devAccounts].find(
    (key) => key.address === address,
  );
  if (!held) throw new Error(`the wallet has no key for ${address}. Add it with softbid keys import.`);
  return held;
}
