#!/usr/bin/env node
import { explainFileFault } from "@softbid/node/layout";
import { OptionError } from "@softbid/options";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { refuseRepeatedFlags } from "./arguments.ts";
import { COMMANDS } from "./command-list.ts";
import { UsageError } from "./errors.ts";
import { note } from "./terminal/output.ts";

async function main(args: string[]): Promise<void> {
  const program = new Command("softbid")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText("after", "\nExample:\n  softbid devnet");
  const wanted = args.find((word) => word !== "help" && !word.startsWith("-"));
  for (const [group, commands] of Object.entries(COMMANDS)) {
    for (const [name, [summary, load]] of Object.entries(commands)) {
      const command = program.command(name).description(summary).helpGroup(group).option("--json", "print JSON");
      // Only the wanted command is loaded, so that `status` never pays for libp2p.
      if (name === wanted) (await load()).define(command);
    }
  }
  refuseRepeatedFlags(program);
  await program.parseAsync(args, { from: "user" });
}

function report(error: unknown): number {
  if (error instanceof CommanderError && error.code.startsWith("commander.help")) return error.exitCode && 2;
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  const message = error instanceof Error ? error.message : String(error);
  const cause = (Object(error).forCommand ?? message).replace(/^error: /, "");
  const remedy = error instanceof CommanderError ? `${/[.?)]$/.test(cause) ? "" : "."} Add --help for usage.` : "";
  note(`error: ${cause.replace(/\s*\n\s*/g, " ")}${remedy}`);
  return [CommanderError, UsageError, OptionError].some((kind) => error instanceof kind) ? 2 : 1;
}

await main(process.argv.slice(2)).catch((error) => {
  process.exitCode = report(explainFileFault(error));
});
