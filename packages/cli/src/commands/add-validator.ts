import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    const added = await (await runningNode(flags)).call("addValidator");
    const { validator, height, node, rpc } = added;
    if (flags.json) printJson(added);
    else print(`Validator ${validator} is in the set from block ${grouped(height)}. It is node ${node}, at ${rpc}.`);
  });
  addExample(command, "add-validator");
}
