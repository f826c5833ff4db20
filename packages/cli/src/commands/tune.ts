import { runTune, type TuneOptions, tuneSchema } from "@softbid/lab";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addLabFlags, runLab } from "../lab/flags.ts";
import { marginText } from "../lab/margin-text.ts";
import { tuneText } from "../lab/tune-text.ts";
import { print, printJson } from "../terminal/output.ts";

interface TuneFlags extends TuneOptions {
  readonly json?: boolean;
}

export function define(command: Command): void {
  addLabFlags(command, tuneSchema).action(run);
  addExample(
    command,
    "tune fees.csv --block-size 100",
    "tune --min-welfare 0.9 --json > params.json",
    "tune blocks/ --slot-size 21000 --block-size 400 --mechanism plateau --off-plateau 0.15",
  );
}

async function run(path: string | undefined, { json, ...options }: TuneFlags): Promise<void> {
  const result = await runLab("Tuning", (host) => runTune({ ...options, path }, host));
  if (json) printJson(result);
  else print(result.mechanism === "plateau" ? marginText(result) : tuneText(result));
}
