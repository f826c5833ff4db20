import type { AccountNews, Client, TransactionNews } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import { type Command, Option } from "commander";
import { addExample, hash, height, wholeNumber } from "../arguments.ts";
import { outcomeOf, quotedMemo } from "../chain/bid-text.ts";
import { printBlock } from "../chain/block-line.ts";
import { runningNode } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";

interface Flags extends WalletFlags {
  readonly from?: number;
  readonly count?: number;
  readonly tx?: string;
  readonly account?: string;
}

export function define(command: Command): void {
  addWalletFlags(command)
    .option("--account <account>", "follow an account's funds and receipts instead of the blocks")
    .addOption(
      new Option("--tx <id>", "follow one transaction instead, until it is final")
        .argParser(hash)
        .conflicts(["account", "from"]),
    )
    .option("--from <height>", "begin at an earlier block (default: the next)", height)
    .option("--count <events>", "exit after this many", wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .action(async (flags: Flags) => {
      let printed = 0;
      for await (const _ of printEach(await runningNode(flags), flags)) if (++printed === flags.count) return;
    });
  addExample(command, "watch", "watch --from 1 --count 10 --json", "watch --account dev1", "watch --tx $ID");
}

async function* printEach(node: Client, flags: Flags): AsyncGenerator<void> {
  const { from, tx, account, json } = flags;
  if (tx) {
    for await (const news of node.watchTransaction(tx)) {
      yield json ? printJson({ event: "tx", ...news }) : print(describeTransactionNews(news));
    }
  } else if (account !== undefined) {
    // Names need keys and curves, which watching blocks can do without.
    const address = await (await import("../wallet/names.ts")).addressNamed(account, flags);
    for await (const news of node.watchAccount(address, { from })) {
      yield json ? printJson({ event: "account", ...news }) : print(describeAccountNews(news));
    }
  } else {
    for await (const block of node.watchBlocks({ from })) yield printBlock(block, json);
  }
}

function describeTransactionNews({ transaction, replacedBy, final }: TransactionNews): string {
  if (transaction) return outcomeOf(transaction);
  if (replacedBy) return `Replaced by ${replacedBy}, which ${final ? "has been packed" : "waits for a pack"}.`;
  return final ? "It expired unpacked, and paid nothing." : "The node does not know it. Waiting for it to come.";
}

function describeAccountNews({ revertedTo, sent, received, height, balance, locked }: AccountNews): string {
  return [
    ...(revertedTo === null ? [] : [`The devnet went back to block ${revertedTo}. Later receipts are undone.`]),
    ...sent.map((each) => `Nonce ${each.nonce}: ${outcomeOf(each)}`),
    ...received.map(
      ({ amount, sender, memo }) =>
        `Received ${grouped(amount)} from ${sender}${memo ? ` for ${quotedMemo(memo)}` : ""}.`,
    ),
    `After block ${height} the balance is ${grouped(balance)}, with ${grouped(locked)} locked in deposits.`,
  ].join("\n");
}
