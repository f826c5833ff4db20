import { type BidFile, type BidFileOptions, FEE_UNITS, readBidFiles } from "@softbid/bid-files";
import { type Command, Option } from "commander";
import { wholeNumber } from "../arguments.ts";
import { withProgress } from "../terminal/progress.ts";

const MAX_SLOT_SIZE = 1e12;

const bidFileOptions = () => [
  new Option("--column <name>", "the column or field that holds the bids, by name or by position from 1"),
  new Option("--block-column <name>", "the column or field that names each bid's block (default: detected)"),
  new Option("--header <names>", "column names for a table that has none, such as id,fee,weight,parents"),
  new Option("--decimal <mark>", "the file's decimal mark (default: detected)").choices(["point", "comma"]),
  new Option("--unit <unit>", "the unit of the file's gas prices or fees (default: detected)").choices(FEE_UNITS),
  new Option("--slot-size <n>", "the gas, virtual bytes or size that a slot holds (default: one slot a bid)").argParser(
    wholeNumber(1, MAX_SLOT_SIZE),
  ),
  new Option("--skip-bad-rows", "leave out and count the rows that hold no valid bid, in place of stopping"),
];

export function addBidFileOptions(command: Command): Command {
  for (const option of bidFileOptions()) command.addOption(option);
  return command;
}

export function readWithProgress(path: string, options: BidFileOptions): Promise<BidFile> {
  return withProgress("Reading", (onProgress) => readBidFiles(path, { ...options, onProgress }));
}
