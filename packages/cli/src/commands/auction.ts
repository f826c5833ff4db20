import type { Command } from "commander";
import { addExample, heightOrLatest } from "../arguments.ts";
import { describeAuction } from "../chain/auction-text.ts";
import { inspect } from "../chain/inspect.ts";
import { lastSettledAuction } from "../chain/settled.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("[height]", "the height that packed it, or latest (default: the last that has settled)", heightOrLatest)
    .option("--all", "list every bid and every term of the rule, as --json always does")
    .action(async (wanted: { height?: number } | undefined, flags: SourceFlags & { all?: boolean }) => {
      await inspect(
        flags,
        async (node) => node.call("auction", wanted ?? { height: Math.max(1, await lastSettledAuction(node)) }),
        (auction) => describeAuction(auction, flags.all ?? false),
      );
    });
  addExample(command, "auction 5", "auction 5 --all", "auction latest --json");
}
