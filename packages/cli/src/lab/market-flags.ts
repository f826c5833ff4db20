import { type Command, InvalidArgumentError, Option } from "commander";
import { repeatable } from "../arguments.ts";
import { addExperimentFlags, anyNumber } from "./experiment-flags.ts";
import { ruleName, ruleOptionFlag } from "./rule-flags.ts";

/** Keeps `--html fees.csv` from overwriting the data. */
function reportPath(path: string): string {
  if (/\.html?$/i.test(path)) return path;
  throw new InvalidArgumentError("Give a file name that ends in .html.");
}

/** What `compare` and `sweep` share. They read a number in their own ways. */
export function addMarketFlags(command: Command, parse: (text: string) => unknown = anyNumber): Command {
  return addExperimentFlags(command, "auctions to run (default: 200, or each of a file's blocks once)", parse)
    .option("--patience <n>", "auctions that a loser stays for (default: 0)", parse)
    .option("--wait-cost <x>", "what waiting one auction costs a user, uniform from 0 to this (default: 0)", parse)
    .option("--arrivals <kind>", "fixed, poisson or file (default: fixed, or with --patience a file's own times)")
    .option("--block-seconds <s>", "replay a file's arrival times with a block this often", parse)
    .option("--warm-up <a>", "calm auctions in which moving prices settle first (default: 64)", parse)
    .option("--mechanism <name>", "run only this built-in rule (repeatable)", repeatable(ruleName))
    .option("--rule <module>", "add a rule of your own (repeatable)", repeatable(String))
    .addOption(ruleOptionFlag())
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--html <file>", "also write a self-contained report with plots", reportPath);
}
