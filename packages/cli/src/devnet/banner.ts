import { resolve } from "node:path";
import type { Genesis } from "@softbid/chain";
import type { Mining } from "@softbid/client/rpc";
import { formatAddress } from "@softbid/crypto";
import { DEFAULT_MNEMONIC } from "@softbid/crypto/mnemonic";
import { type NodeAddresses, unpaidWith } from "@softbid/devnet";
import { devKeysOf, readDevAccounts } from "@softbid/devnet/accounts";
import { count, grouped } from "@softbid/lab/words";
import { DEFAULT_DEVNET_DIR, engineOf } from "@softbid/node/setup";
import { colors } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { formatTable } from "../terminal/table.ts";

const MAX_ACCOUNTS_SHOWN = 10;

export interface Opened {
  readonly dir: string;
  /** With the parameters of today. */
  readonly genesis: Genesis;
  readonly nodes: readonly NodeAddresses[];
  /** Which validator each node is. */
  readonly seats: readonly string[];
  readonly height: number;
  readonly mining: Mining;
  readonly isSeeded: boolean;
}

export function fundedAccounts(dir: string, genesis: Genesis): string {
  const { mnemonic, count: funded } = readDevAccounts(dir);
  const rows = devKeysOf({ mnemonic, count: Math.min(funded, MAX_ACCOUNTS_SHOWN) }).map(({ address }, index) => [
    `dev${index}`,
    formatAddress(address),
    grouped(genesis.accounts.find((account) => account.address === address)?.balance ?? 0n),
  ]);
  const warning =
    mnemonic === DEFAULT_MNEMONIC
      ? `These keys are public, so never use them for real money. Mnemonic: ${mnemonic}`
      : "Treat these keys as public, since the folder holds their mnemonic. Never use them for real money.";
  const more = funded > rows.length ? `\n… up to dev${funded - 1}` : "";
  return `${formatTable(["Account", "Address", "At genesis"], rows)}${more}\n${colors.yellow(`Warning: ${warning}`)}`;
}

function nextSteps({ dir, genesis, height, mining }: Opened): string {
  const where = resolve(dir) === resolve(DEFAULT_DEVNET_DIR) ? "" : ` --dir ${shellWord(dir)}`;
  const least = unpaidWith(genesis, 0)?.least;
  const patience = least === undefined || least > genesis.params.maxPatience ? "" : ` --patience ${least}`;
  const steps = [
    `send --from dev0 --to dev1 --amount 1000 --bid ${(9n * genesis.params.maxBid) / 10n}${patience}`,
    ...(mining === "manual" ? ["mine 3"] : []),
    `auction ${height + 1}`,
    "status",
  ];
  return ["Try, in another terminal:", ...steps.map((step) => `  ${commandName()} ${step}${where}`)].join("\n");
}

export function banner(opened: Opened): string {
  const { dir, genesis, nodes, seats, height } = opened;
  const { mechanism, blockSize, maxBid } = genesis.params;
  const state = height > 0 ? `resumed at height ${grouped(height)}` : "new";
  const engine = engineOf(nodes[0].dir) === "cometbft" ? ", on CometBFT" : "";
  const rule = `Fee rule ${mechanism}: ${count(blockSize, "slot")} per block, and bids up to ${grouped(maxBid)}.`;
  const unpaid = unpaidWith(genesis, 0);
  const rows = nodes.map(({ pid, rpc, p2p }, index) => [seats[index], `${pid}`, rpc, p2p]);
  return [
    `${colors.bold("Softbid devnet")} in ${dir} (${state})${engine}\n${rule}${unpaid ? `\n${unpaid.cause}` : ""}`,
    formatTable(["Validator", "PID", "RPC", "Peer address"], rows),
    fundedAccounts(dir, genesis),
    ...(opened.isSeeded
      ? [colors.yellow("Warning: anyone who knows the seed has the validators' keys, and can predict every draw.")]
      : []),
    `Explorer: ${colors.cyan(nodes[0].rpc)}`,
    nextSteps(opened),
    "Ctrl-C settles the open auctions and stops.\n",
  ].join("\n\n");
}
