import { grouped } from "@softbid/lab/words";
import { backUp } from "@softbid/node/stopped";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

interface BackupFlags {
  readonly dir: string;
  readonly rule?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<backup>", "a new or empty folder to write")
    .option("--dir <folder>", "the node's folder", ".")
    .option("--rule <file>", "the chain's own fee rule, if it has one")
    .action(run);
  addExample(command, "backup --dir net/node0 backups/monday");
}

async function run(to: string, { dir, rule, json }: BackupFlags): Promise<void> {
  const summary = await withProgress("Copying", (progress) => backUp(dir, to, rule, progress));
  if (json) return printJson(summary);
  print(`Backed up ${dir} at height ${grouped(summary.height)} to ${to} (${(summary.bytes / 1e6).toFixed(1)} MB).`);
  if (summary.hasKeys) print("It holds the validator's secret keys, unencrypted, so keep it as safe as the node.");
}
