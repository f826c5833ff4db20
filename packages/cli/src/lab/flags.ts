import { type Host, LAB_RULE_NAMES, numberIn } from "@softbid/lab";
import { flagOf } from "@softbid/options";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as z from "zod";
import { repeatable } from "../arguments.ts";
import { note } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { addBidFileOptions, readWithProgress } from "./bid-file-flags.ts";

type Parser = (text: string, earlier?: never) => unknown;

/** The schema checks its range. */
export function anyNumber(text: string): number {
  if (!Number.isNaN(numberIn(text))) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

export function ruleName(text: string): string {
  if (LAB_RULE_NAMES.includes(text)) return text;
  throw new InvalidArgumentError(`Choose from ${LAB_RULE_NAMES.join(", ")}, or give your own module to --rule.`);
}

export const MANY_RULES = { mechanism: repeatable(ruleName), rule: repeatable(String) };

/** A flag for each option that the schema describes. `parsers` may name an option, or `numbers` for all of those. */
export function addLabFlags(command: Command, schema: z.ZodObject, parsers: Readonly<Record<string, Parser>> = {}) {
  const { numbers = anyNumber, ...own } = { option: repeatable(String), ...parsers } as typeof parsers;
  command.argument("[path]", "a file or folder of bids, taken as users' values");
  for (const [name, field] of Object.entries<z.ZodOptional>(schema.shape)) {
    const { placeholder, description } = field.meta() ?? {};
    const parse = own[name] ?? (field.unwrap() instanceof z.ZodNumber ? numbers : String);
    if (placeholder)
      command.addOption(new Option(`${flagOf(name)} <${placeholder}>`, description).argParser(parse as never));
  }
  return addBidFileOptions(command);
}

/** Runs one of the lab's commands, with its notes and progress on standard error. */
export function runLab<Result>(label: string, run: (host: Host) => Promise<Result>): Promise<Result> {
  return withProgress(label, (progress) => run({ note, progress, read: readWithProgress }));
}
