import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("<id>", "as softbid snapshot printed it")
    .action(async (id: string, flags: SourceFlags) => {
      const reverted = await (await runningNode(flags)).call("revert", { id });
      if (flags.json) printJson(reverted);
      else print(`Went back to height ${reverted.height}.`);
    });
  addExample(command, "revert 1");
}
