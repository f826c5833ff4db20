import type { Host } from "@softbid/lab";
import { DISTRIBUTIONS, numberIn } from "@softbid/lab";
import { type Command, InvalidArgumentError } from "commander";
import { note } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { addBidFileOptions, readWithProgress } from "./bid-file-flags.ts";

/** The lab checks each number's range. */
export function anyNumber(text: string): number {
  if (!Number.isNaN(numberIn(text))) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

export function addExperimentFlags(
  command: Command,
  auctionsHelp: string,
  parse: (text: string) => unknown = anyNumber,
): Command {
  const names = Object.keys(DISTRIBUTIONS).join(", ");
  command
    .argument("[path]", "a file or folder of bids, taken as users' values")
    .option("--distribution <name>", `users' values, in place of a file: ${names} (default: uniform)`)
    .option("--bidders <n>", "bids per auction (default: enough to fill 4 blocks, or as in the file)", parse)
    .option("--block-size <k>", "slots per block (default: 50)", parse)
    .option("--max-bid <x>", "the bid cap (default: 1, or a file's 90th percentile)", parse)
    .option("--mixed-sizes <largest>", "without a file, let users take from 1 to this many slots", parse)
    .option("--shock <factor>", "multiply the bidders in the middle third of the run (default: 1)", parse)
    .option("--auctions <a>", auctionsHelp, parse)
    .option("--seed <s>", "the same seed gives the same result (default: 1)", parse);
  return addBidFileOptions(command);
}

/** Runs one of the lab's commands, with its notes and progress on standard error. */
export function runLab<Result>(label: string, run: (host: Host) => Promise<Result>): Promise<Result> {
  return withProgress(label, (progress) => run({ note, progress, read: readWithProgress }));
}
