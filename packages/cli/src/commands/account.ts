import type { AccountView } from "@softbid/client/views";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { BID_HEADINGS, bidCells } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { formatFields, formatTable } from "../terminal/table.ts";
import { addressNamed, addWalletFlags, type WalletFlags } from "../wallet/names.ts";

export function define(command: Command): void {
  addWalletFlags(command)
    .argument("<account>", "an address, a key's name, or dev0, dev1 and so on")
    .option("--limit <count>", "how many of its latest transactions to list", wholeNumber(0, 100), 10)
    .action(async (name: string, flags: WalletFlags & { limit: number }) => {
      const address = await addressNamed(name, flags);
      await inspect(flags, (node) => node.call("account", { address, limit: flags.limit }), describe);
    });
  addExample(command, "account dev0");
}

function describe({ address, balance, locked, nextNonce, validator, transactions }: AccountView): string {
  const summary = formatFields({
    Address: validator === null ? address : `${address} (validator ${validator})`,
    Balance: grouped(balance),
    "Locked in deposits": grouped(locked),
    "Next nonce": `${nextNonce}`,
  });
  const rows = transactions.map((sent) => [
    `${sent.nonce}`,
    `${sent.auction ?? "-"}`,
    grouped(sent.amount),
    ...bidCells(sent),
    sent.id,
  ]);
  const headings = ["Nonce", "Auction", "Amount", ...BID_HEADINGS, "Transaction"];
  return rows.length === 0 ? summary : `${summary}\n\n${formatTable(headings, rows)}`;
}
