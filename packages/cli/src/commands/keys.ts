import { WalletFolder } from "@softbid/client/folder";
import { accountOf } from "@softbid/client/wallet";
import { formatAddress, randomSecretKey } from "@softbid/crypto";
import { keysFromMnemonic } from "@softbid/crypto/mnemonic";
import { devKeysOf } from "@softbid/devnet/accounts";
import { MAX_DEV_ACCOUNTS } from "@softbid/node/setup";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { print, printJson } from "../terminal/output.ts";
import { formatTable } from "../terminal/table.ts";
import { devAccountsFor } from "../wallet/dev-names.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";

const MAX_SECRET_LENGTH = 1000;

export function define(command: Command): void {
  const flags = () => command.opts<WalletFlags>();
  addWalletFlags(command).configureHelp({ showGlobalOptions: true });
  const list = command
    .command("list", { isDefault: true })
    .description("List the wallet's accounts, and the devnet's")
    .action(() => listKeys(flags()));
  const create = command
    .command("create")
    .alias("new")
    .description("Make an account with a random key")
    .argument("<name>")
    .action((name: string) => addKey(name, randomSecretKey(), flags()));
  const adopt = command
    .command("import")
    .description("Add an account from a secret key or a mnemonic")
    .argument("<name>")
    .argument("[secret...]", "64 hex digits or a BIP-39 phrase (default: read from standard input)")
    .option("--index <number>", "which of the phrase's accounts", wholeNumber(0, MAX_DEV_ACCOUNTS - 1), 0)
    .action(async (name: string, words: string[], { index }) =>
      addKey(name, await secretKeyFrom(words, index), flags()),
    );
  addExample(list, "keys list");
  addExample(create, "keys create alice");
  addExample(adopt, "keys import bob < secret.txt");
  addExample(command, "keys create alice", "keys list");
}

async function pipedSecret(): Promise<string> {
  let text = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    text += chunk;
    if (text.length > MAX_SECRET_LENGTH) throw new Error("that is too long to be a secret. Pipe in one key or phrase.");
  }
  return text;
}

async function secretKeyFrom(words: readonly string[], index: number): Promise<string> {
  if (words.length === 0 && process.stdin.isTTY)
    throw new UsageError("no secret was given. Pipe it in, or put it after the name.");
  const secret = (words.join(" ") || (await pipedSecret())).trim();
  return /\s/.test(secret) ? keysFromMnemonic(secret, index + 1)[index].secretKey : secret;
}

function addKey(name: string, secretKey: string, flags: WalletFlags): void {
  const account = accountOf(secretKey);
  new WalletFolder(flags.wallet).addKey(name, account);
  if (flags.json) printJson({ name, address: account.address });
  else print(`${name} is ${account.address}. Fund it with: softbid faucet ${name}`);
}

async function listKeys(flags: WalletFlags): Promise<void> {
  const wallet = new WalletFolder(flags.wallet);
  const own = wallet.keyNames().map((name) => ({ name, address: wallet.key(name).address, source: "wallet" }));
  const funded = devKeysOf(await devAccountsFor(flags)).map(({ address }, index) => ({
    name: `dev${index}`,
    address: formatAddress(address),
    source: "devnet",
  }));
  const keys = [...own, ...funded];
  if (flags.json) printJson(keys);
  else print(formatTable(["Name", "Address", "From"], keys.map(Object.values)));
}
