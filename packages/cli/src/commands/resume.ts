import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { runningNode } from "../chain/source.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/names.ts";
import { openWallet } from "../wallet/sender.ts";

export function define(command: Command): void {
  addWalletFlags(command).action(run);
  addExample(command, "resume");
}

async function run(flags: WalletFlags): Promise<void> {
  const { wallet } = await openWallet(await runningNode(flags), flags);
  const finish = (id: string) =>
    wallet
      .finish(id, (seen) => seen.settled || note(`${id}: ${outcomeOf(seen)}`))
      .catch((error) => {
        note(`error: ${id}: ${error.message}`);
        process.exitCode = 1;
        return [];
      });
  const ids = wallet.unfinished();
  const finished = (await Promise.all(ids.map(finish))).flat();
  if (flags.json) return printJson(finished);
  if (ids.length === 0) print("This wallet has no bid left open on this chain.");
  for (const transaction of finished) print(`${transaction.id}: ${outcomeOf(transaction)}`);
}
