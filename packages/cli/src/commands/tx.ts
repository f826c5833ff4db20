import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { describeTransaction } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { type ShortHash, shortHash, transactionNamed } from "../chain/short-hash.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("<id>", "the id that softbid send printed, or its start", shortHash)
    .action(async (id: ShortHash, flags: SourceFlags) => {
      await inspect(flags, (node) => transactionNamed(node, id), describeTransaction);
    });
  addExample(command, "tx $ID");
}
