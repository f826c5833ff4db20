import { grouped } from "@softbid/lab/words";
import { readHold, restore, writeHold } from "@softbid/node/stopped";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { commandName, shellWord } from "../terminal/shell.ts";

interface RestoreFlags {
  readonly dir: string;
  readonly signNow?: boolean;
  readonly json?: boolean;
}

const SIGN_NOW =
  "let the validator sign as soon as it has caught up, because the chain cannot go on without it. It may be slashed " +
  "if it signed for the next block before it was lost. Give no backup to apply this to a restored folder, even a running one";
const RISK = "It will sign as soon as it has caught up with its peers. Make sure that no other copy runs.";

export function define(command: Command): void {
  command
    .argument("[backup]", "a folder that softbid backup wrote")
    .requiredOption("--dir <folder>", "a new or empty folder for the node")
    .option("--sign-now", SIGN_NOW)
    .action(run);
  addExample(command, "restore backups/monday --dir node0", "restore --dir node0 --sign-now");
}

function endHold({ dir, signNow, json }: RestoreFlags): void {
  if (!signNow) throw new UsageError("name the backup to restore. Add --help for usage.");
  if (!readHold(dir)) throw new Error(`${dir} is not a restored validator that waits to sign. See softbid status.`);
  writeHold(dir, { signNow });
  if (json) printJson({ signNow });
  else print(RISK);
}

async function run(from: string | undefined, flags: RestoreFlags): Promise<void> {
  if (from === undefined) return endHold(flags);
  const { dir, signNow = false, json } = flags;
  const summary = await withProgress("Restoring", (progress) => restore(from, dir, progress));
  const { height, takenAt, hasKeys, isNeeded } = summary;
  if (signNow && hasKeys) writeHold(dir, { signNow });
  if (json) return printJson({ ...summary, signNow });
  const folder = `--dir ${shellWord(dir)}`;
  print(`Restored height ${grouped(height)}, as of ${takenAt}. Start it with: ${commandName()} node ${folder}`);
  if (!hasKeys) return;
  if (signNow) return print(RISK);
  print("So that it cannot sign twice, it stays silent until it has seen the other validators go on without it.");
  if (isNeeded) {
    print(`They were too few for that. Once no other copy can run: ${commandName()} restore ${folder} --sign-now`);
  }
}
