import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";
import { commandName } from "../terminal/shell.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    const taken = await (await runningNode(flags)).call("snapshot");
    if (flags.json) printJson(taken);
    else print(`Snapshot ${taken.id} is of height ${taken.height}. Go back with: ${commandName()} revert ${taken.id}`);
  });
  addExample(command, "snapshot");
}
