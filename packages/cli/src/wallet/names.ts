import { WalletFolder } from "@softbid/client/folder";
import { type Account, accountOf } from "@softbid/client/wallet";
import { formatAddress, parseAddress } from "@softbid/crypto";
import { devKeysOf } from "@softbid/devnet/accounts";
import { MAX_DEV_ACCOUNTS } from "@softbid/node/setup";
import { devAccountsFor, devNamesFor } from "./dev-names.ts";
import type { WalletFlags } from "./flags.ts";

type Named = Account | Pick<Account, "address">;

async function devAccount(index: number, flags: WalletFlags): Promise<Named> {
  const names = await devNamesFor(flags);
  if ("mnemonic" in names) return accountOf(devKeysOf({ ...names, count: index + 1 })[index].secretKey);
  if (index < names.addresses.length) return { address: formatAddress(names.addresses[index]) };
  throw new Error(`this chain has no account dev${index}. Give an address that starts with sb1.`);
}

async function find(text: string, flags: WalletFlags): Promise<Named> {
  if (/^sb1/i.test(text)) return { address: formatAddress(parseAddress(text)) };
  const index = Number(/^dev(\d+)$/.exec(text)?.[1]);
  if (index < MAX_DEV_ACCOUNTS) return devAccount(index, flags);
  const wallet = new WalletFolder(flags.wallet);
  if (wallet.keyNames().includes(text)) return wallet.key(text);
  // Long text could be a mistyped secret key.
  const quoted = text.length > 32 ? "that" : JSON.stringify(text);
  throw new Error(
    `${quoted} is neither an address nor an account's name. See softbid keys list, or give an address that starts with sb1.`,
  );
}

export async function addressNamed(text: string, flags: WalletFlags): Promise<string> {
  return (await find(text, flags)).address;
}

export async function accountNamed(text: string, flags: WalletFlags): Promise<Account> {
  if (/^(0x)?[\da-f]{64}$/i.test(text)) return accountOf(text);
  const named = await find(text, flags);
  if ("secretKey" in named) return named;
  const wallet = new WalletFolder(flags.wallet);
  const devAccounts = devKeysOf(await devAccountsFor(flags)).map(({ secretKey }) => accountOf(secretKey));
  const held = [...wallet.keyNames().map((name) => wallet.key(name)), ...devAccounts].find(
    ({ address }) => address === named.address,
  );
  if (held) return held;
  throw new Error(
    text.startsWith("dev")
      ? `this chain's ${text} comes from a phrase of its own. Pass --dir with the devnet's folder, or add the key with softbid keys import.`
      : `the wallet has no key for ${named.address}. Add it with softbid keys import.`,
  );
}
