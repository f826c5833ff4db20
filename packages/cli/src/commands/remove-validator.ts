import { MAX_VALIDATORS_EVER } from "@softbid/chain";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, repeatable, wholeNumber } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("<index...>", "as softbid validators lists them", repeatable(wholeNumber(0, MAX_VALIDATORS_EVER - 1)))
    .action(async (index: number[], flags: SourceFlags) => {
      const removed = await (await runningNode(flags)).call("removeValidator", { index });
      if (flags.json) printJson(removed);
      else print(`Out of the set from block ${grouped(removed.height)}: ${index.join(", ")}.`);
    });
  addExample(command, "remove-validator 3", "remove-validator 5 6");
}
