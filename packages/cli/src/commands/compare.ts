import { access, constants, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { compare } from "@softbid/lab";
import { chooseContestants } from "@softbid/lab/options/choose-rules";
import {
  type Comparison,
  comparisonCsv,
  comparisonNotes,
  comparisonTable,
  comparisonTitle,
} from "@softbid/lab/report/comparison";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExample, repeatable } from "../arguments.ts";
import { cannotWrite } from "../errors.ts";
import { addExperimentFlags, type ExperimentFlags, readExperiment } from "../lab/experiment-flags.ts";
import { type RuleOption, ruleName, ruleOptionFlag } from "../lab/rule-flags.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { formatTable } from "../terminal/table.ts";

interface CompareFlags extends ExperimentFlags {
  readonly mechanism?: string[];
  readonly rule?: string[];
  readonly option?: RuleOption[];
  readonly csv?: boolean;
  readonly html?: string;
}

export function define(command: Command): void {
  addExperimentFlags(command, "auctions to run (default: 200, or each of a file's blocks once)")
    .option("--mechanism <name>", "run only this built-in rule (repeatable)", repeatable(ruleName))
    .option("--rule <module>", "add a rule of your own (repeatable)", repeatable(String))
    .addOption(ruleOptionFlag())
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--html <file>", "also write a self-contained report with plots", reportPath)
    .action(run);
  addExample(
    command,
    "compare --bidders 400 --block-size 100",
    "compare --shock 4 --html report.html",
    "compare fees.csv --csv",
  );
}

/** Keeps `--html fees.csv` from overwriting the data. */
function reportPath(path: string): string {
  if (/\.html?$/i.test(path)) return path;
  throw new InvalidArgumentError("Give a file name that ends in .html.");
}

function failToWrite(html: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw cannotWrite("--html", html, error);
  };
}

function printComparison(comparison: Comparison, { json, csv }: CompareFlags): void {
  const { headings, rows } = comparisonTable(comparison);
  if (json) printJson(comparison);
  else if (csv) print(comparisonCsv(comparison));
  else
    print(
      [comparisonTitle(comparison), formatTable(headings, rows), comparisonNotes(comparison).join("\n")].join("\n\n"),
    );
}

async function run(path: string | undefined, flags: CompareFlags): Promise<void> {
  const { html } = flags;
  if (html) await access(dirname(html), constants.W_OK).catch(failToWrite(html));
  const { experiment, inputs } = await readExperiment(path, flags, { liftCap: true });
  const { contestants, skipped } = await chooseContestants(flags, experiment);
  for (const { reason } of skipped) note(`Left out: ${reason}`);

  const mechanisms = await withProgress("Comparing", (progress) => compare(contestants, experiment, progress));
  const comparison = { inputs, mechanisms, skipped };
  // The report comes first, since a closed pipe ends the program.
  if (html) {
    const { comparisonPage } = await import("@softbid/lab/report/page");
    await writeFile(html, comparisonPage(comparison)).catch(failToWrite(html));
    note(`Wrote ${html}.`);
  }
  printComparison(comparison, flags);
}
