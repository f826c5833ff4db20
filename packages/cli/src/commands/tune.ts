import { runTune, TUNED_RULES, type TuneOptions } from "@softbid/lab";
import { type Command, Option } from "commander";
import { addExample } from "../arguments.ts";
import { addExperimentFlags, anyNumber, runLab } from "../lab/experiment-flags.ts";
import { marginText } from "../lab/margin-text.ts";
import { tuneText } from "../lab/tune-text.ts";
import { print, printJson } from "../terminal/output.ts";

interface TuneFlags extends TuneOptions {
  readonly json?: boolean;
}

export function define(command: Command): void {
  addExperimentFlags(command, "auctions for each setting (default: 200, 2000 for plateau, or a file's blocks)")
    .addOption(new Option("--mechanism <name>", "the rule to tune (default: bayesian)").choices(TUNED_RULES))
    .option("--min-welfare <share>", "bayesian: earn most while keeping this share of the best welfare", anyNumber)
    .option("--off-plateau <share>", "plateau: the most auctions to leave off the plateau (default: 0.01)", anyNumber)
    .action(run);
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
