import { PRICING_RANGES } from "@softbid/mechanism";
import type { Command } from "commander";
import { addExample, decimalNumber, repeatable, wholeNumber } from "../arguments.ts";
import { addBidFileOptions, readWithProgress } from "../lab/bid-file-flags.ts";
import { ruleName } from "../lab/flags.ts";
import { type PriceFlags, setUpAuction } from "../price/auction.ts";
import { priceAuction, reportAsJson } from "../price/report.ts";
import { priceText } from "../price/text.ts";
import { print, printJson } from "../terminal/output.ts";

const within = (name: keyof typeof PRICING_RANGES) => decimalNumber(...PRICING_RANGES[name]);

export function define(command: Command): void {
  command
    .argument("<path>", "a file or folder of bids, or - for standard input")
    .requiredOption("--block-size <k>", "slots in the block", wholeNumber(1, 1e9))
    .option("--mechanism <name>", "the fee rule (default: bayesian)", ruleName)
    .option("--option <[rule.]key=number>", "set a rule's option (repeatable)", repeatable(String))
    .option(
      "--max-bid <amount>",
      "the bid cap (default: the 90th percentile, for a rule that needs a cap)",
      decimalNumber(1e-40, 1e40),
    )
    .option("--m <m>", "the sharpness, from 0 for a lottery to 20 (default: the bayesian rule's)", within("m"))
    .option("--h <h>", "the revenue scale, used even if unsafe (default: the bayesian rule's)", within("h"))
    .option("--c <c>", "the expected square of bid / cap (default: the file's mean)", within("c"))
    .action(run);
  addBidFileOptions(command);
  addExample(
    command,
    "price bids.csv --block-size 50",
    "price blocks/ --block-size 150 --max-bid 20 --json",
    "price block.json --slot-size 21000 --block-size 400 --mechanism plateau --option level=5",
  );
}

async function run(path: string, flags: PriceFlags & { readonly json?: boolean }): Promise<void> {
  const report = priceAuction(await setUpAuction(await readWithProgress(path, flags), flags), flags.h);
  if (flags.json) printJson(reportAsJson(report));
  else print(priceText(report));
}
