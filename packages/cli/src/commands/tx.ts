import type { Command } from "commander";
import { addExample, hash } from "../arguments.ts";
import { describeTransaction } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("<id>", "the id that softbid send printed", hash)
    .action(async (id: string, flags: SourceFlags) => {
      await inspect(flags, (node) => node.call("tx", { id }), describeTransaction);
    });
  addExample(command, "tx $ID");
}
