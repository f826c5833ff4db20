import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, baseUnits } from "../arguments.ts";
import { runningNode } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";
import { addressNamed } from "../wallet/names.ts";

export function define(command: Command): void {
  addWalletFlags(command)
    .argument("<account>", "an address, or a key's name")
    .argument("<balance>", "in base units", baseUnits)
    .action(async (name: string, balance: bigint, flags: WalletFlags) => {
      const address = await addressNamed(name, flags);
      const set = await (await runningNode(flags)).call("setBalance", { address, balance: `${balance}` });
      if (flags.json) printJson(set);
      else print(`Block ${set.height} set the balance of ${name} to ${grouped(balance)}.`);
    });
  addExample(command, "set-balance dev1 5_000_000");
}
