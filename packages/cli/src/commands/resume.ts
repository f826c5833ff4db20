import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { addBiddingFlags, type WalletFlags } from "../wallet/flags.ts";
import { failIfMoneyWasLost, follow, noteIfLeft } from "../wallet/sender.ts";
import { type Session, withWallet } from "../wallet/session.ts";

export function define(command: Command): void {
  addBiddingFlags(command).action((flags: WalletFlags) => withWallet(flags, (session) => resume(session, flags)));
  addExample(command, "resume");
}

async function resume(session: Session, flags: WalletFlags): Promise<void> {
  const { wallet } = session;
  const finish = (id: string) =>
    follow(session, id, (seen) => note(`${id}: ${outcomeOf(seen)}`)).catch((error) => {
      note(`error: ${id}: ${error.message}`);
      process.exitCode = 1;
      return [];
    });
  // Revealing twice is harmless, and a sender that seems to be alive may be suspended or cut off.
  const ids = wallet.unfinished({ all: true });
  const finished = (await Promise.all(ids.map(finish))).flat();
  finished.forEach(failIfMoneyWasLost);
  finished.forEach(noteIfLeft);
  if (flags.json) return printJson(finished);
  if (ids.length === 0) print("This wallet has no bid left open on this chain.");
  for (const transaction of finished) print(`${transaction.id}: ${outcomeOf(transaction)}`);
}
