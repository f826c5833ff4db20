import { type AccountView, type Caller, isShortAddress, type TransactionView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, height, wholeNumber } from "../arguments.ts";
import { bidColumns, quotedMemo } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { note } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { formatFields, formatTable } from "../terminal/table.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";
import { addressNamed } from "../wallet/names.ts";

/** The most that a node lists in one call. */
const PAGE = 100;

interface Flags extends WalletFlags {
  readonly limit: number;
  readonly all?: boolean;
  readonly before?: number;
}

export function define(command: Command): void {
  const limitHelp = `how many to list of the transfers that it sent, and of up to ${PAGE} that it received`;
  addWalletFlags(command)
    .argument("<account>", "an address or its start, a key's name, or dev0, dev1 and so on")
    .option("--limit <count>", limitHelp, wholeNumber(0, 0xffff_ffff), 10)
    .option("--before <nonce>", "list what it sent before this nonce", height)
    .option("--all", "list all that it has sent")
    .action(async (name: string, flags: Flags) => {
      const address = isShortAddress(name) ? name : await addressNamed(name, flags);
      await inspect(flags, (node) => wholeAccount(node, address, flags), describe);
    });
  addExample(command, "account dev0", "account dev0 --before 250 --limit 50", "account dev0 --all --json");
}

async function wholeAccount(node: Caller, given: string, { limit, all, before }: Flags): Promise<AccountView> {
  const firstLimit = Math.min(limit, PAGE);
  const account = await node.call("account", { address: given, limit: firstLimit, sentBefore: before });
  const nonces = Math.min(account.nextNonce, before ?? Infinity);
  const transactions = await withOlderSent(node, account, nonces, all ? nonces : Math.min(limit, nonces));
  return { ...account, transactions, ...(await withOlderReceived(node, account, firstLimit)) };
}

/** Nonces have no gaps, so the list is short only if the node has pruned the rest. */
async function withOlderSent(node: Caller, account: AccountView, nonces: number, wanted: number) {
  const sent = [...account.transactions];
  await withProgress("Reading older transactions", async (progress) => {
    while (sent.length < wanted) {
      progress(sent.length / wanted);
      const page = { limit: Math.min(wanted - sent.length, PAGE), sentBefore: nonces - sent.length, receivedBefore: 0 };
      const { transactions } = await node.call("account", { address: account.address, ...page });
      if (transactions.length === 0) break;
      sent.push(...transactions);
    }
  });
  if (sent.length < wanted) {
    note(`warning: the node has pruned what was sent before nonce ${nonces - sent.length}. Ask one that keeps more.`);
  }
  return sent;
}

/** A node searches only so far in one call. */
async function withOlderReceived(node: Caller, account: AccountView, limit: number) {
  const { address } = account;
  let { received = [], unsearchedBefore } = account;
  await withProgress("Searching older blocks", async (progress) => {
    while (unsearchedBefore) {
      progress(1 - unsearchedBefore / account.height);
      const older = await node.call("account", {
        address,
        limit: limit - received.length,
        receivedBefore: unsearchedBefore,
      });
      received = [...received, ...older.received];
      unsearchedBefore = older.unsearchedBefore;
    }
  });
  const earliest = received.length < limit ? (await node.call("status")).earliestHeight : 0;
  if (earliest > 1) note(`warning: the node has pruned what was received before auction ${earliest}, if anything was.`);
  return { received, unsearchedBefore };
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
  const table = tableWithMemos(transactions, ["Nonce", "Auction", "Amount", ...headings, "Transaction"], rows);
  const { nonce } = transactions[transactions.length - 1];
  return `Sent\n${table}${nonce > 0 ? `\nFor older ones, pass --before ${nonce}, or --all.` : ""}`;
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
