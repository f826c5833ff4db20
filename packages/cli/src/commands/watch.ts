import type { Command } from "commander";
import { addExample, height, wholeNumber } from "../arguments.ts";
import { printBlock } from "../chain/block-line.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .option("--from <height>", "begin at an earlier block (default: the next)", height)
    .option("--count <blocks>", "exit after this many", wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .action(run);
  addExample(command, "watch", "watch --from 1 --count 10 --json");
}

async function run(flags: SourceFlags & { from?: number; count?: number }): Promise<void> {
  const node = await runningNode(flags);
  let printed = 0;
  for await (const block of node.watchBlocks({ from: flags.from })) {
    printBlock(block, flags.json);
    if (++printed === flags.count) return;
  }
}
