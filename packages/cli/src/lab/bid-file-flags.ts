import type { BidFileOptions } from "@softbid/lab/bid-files/options";
import { type Command, Option } from "commander";
import { UsageError } from "../errors.ts";

export function addBidFileOptions(command: Command): Command {
  return command
    .option("--column <name>", "the column or field that holds the bids, by name or by position from 1")
    .option("--header <names>", "column names for a table that has none, such as id,fee,weight,parents")
    .addOption(
      new Option("--decimal <mark>", "the file's decimal mark (default: detected)").choices(["point", "comma"]),
    );
}

/** For a run with no file, which would otherwise ignore them. */
export function refuseBidFileOptions(options: BidFileOptions, remedy: string): void {
  const given = (["column", "header", "decimal"] as const).find((name) => options[name] !== undefined);
  if (given) throw new UsageError(`--${given} applies to a file. ${remedy}, or leave the flag out.`);
}
