import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("[blocks]", "how many; a bid takes three to settle", wholeNumber(1, 10_000), 1)
    .action(async (blocks: number, flags: SourceFlags) => {
      const mined = await (await runningNode(flags)).call("mine", { blocks });
      if (flags.json) printJson(mined);
      else print(`Mined up to height ${mined.height}.`);
    });
  addExample(command, "mine 3");
}
