import type { AccountView, Caller, TransactionView } from "@softbid/client/rpc";
import { isShortAddress } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { bidColumns, quotedMemo } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { withProgress } from "../terminal/progress.ts";
import { formatFields, formatTable } from "../terminal/table.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";
import { addressNamed } from "../wallet/names.ts";

export function define(command: Command): void {
  addWalletFlags(command)
    .argument("<account>", "an address or its start, a key's name, or dev0, dev1 and so on")
    .option("--limit <count>", "how many to list of the transfers that it sent, and received", wholeNumber(0, 100), 10)
    .action(async (name: string, flags: WalletFlags & { limit: number }) => {
      const address = isShortAddress(name) ? name : await addressNamed(name, flags);
      await inspect(flags, (node) => wholeAccount(node, address, flags.limit), describe);
    });
  addExample(command, "account dev0");
}

/** A node searches only so far in one call. */
async function wholeAccount(node: Caller, given: string, limit: number): Promise<AccountView> {
  const account = await node.call("account", { address: given, limit });
  const { address, height } = account;
  let { received = [], unsearchedBefore } = account;
  await withProgress("Searching older blocks", async (progress) => {
    while (unsearchedBefore) {
      progress(1 - unsearchedBefore / height);
      const older = await node.call("account", {
        address,
        limit: limit - received.length,
        receivedBefore: unsearchedBefore,
      });
      received = [...received, ...older.received];
      unsearchedBefore = older.unsearchedBefore;
    }
  });
  return { ...account, received, unsearchedBefore };
}

/** Memos come last, where one of any width upsets no other column. */
function tableWithMemos(transactions: readonly TransactionView[], headings: string[], rows: string[][]): string {
  if (!transactions.some(({ memo }) => memo)) return formatTable(headings, rows);
  return formatTable(
    [...headings, "Memo"],
    rows.map((row, at) => [...row, quotedMemo(transactions[at].memo)]),
  );
}

function describeSent(transactions: readonly TransactionView[]): string {
  const { headings, cells } = bidColumns(transactions);
  const rows = transactions.map((sent) => [
    `${sent.nonce}`,
    `${sent.auction ?? "-"}`,
    grouped(sent.amount),
    ...cells(sent),
    sent.id,
  ]);
  return `Sent\n${tableWithMemos(transactions, ["Nonce", "Auction", "Amount", ...headings, "Transaction"], rows)}`;
}

function describeReceived(transactions: readonly TransactionView[]): string {
  const rows = transactions.map(({ auction, amount, sender, id }) => [`${auction}`, grouped(amount), sender, id]);
  return `Received\n${tableWithMemos(transactions, ["Auction", "Amount", "From", "Transaction"], rows)}`;
}

function describe({ address, balance, locked, nextNonce, validator, transactions, received }: AccountView): string {
  const summary = formatFields({
    Address: validator === null ? address : `${address} (validator ${validator})`,
    Balance: grouped(balance),
    "Locked in deposits": grouped(locked),
    "Next nonce": `${nextNonce}`,
  });
  return [
    summary,
    ...(transactions.length > 0 ? [describeSent(transactions)] : []),
    ...(received.length > 0 ? [describeReceived(received)] : []),
  ].join("\n\n");
}
