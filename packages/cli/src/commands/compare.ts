import {
  auctionRows,
  type CompareOptions,
  type Comparison,
  compareSchema,
  comparisonNotes,
  comparisonTables,
  comparisonTitle,
  comparisonWarnings,
  phaseRows,
  ruleRows,
  runCompare,
  runSimulation,
  tidyCsvParts,
  valueRows,
} from "@softbid/lab";
import { type Command, Option } from "commander";
import { addExample } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { addLabFlags, MANY_RULES, runLab } from "../lab/flags.ts";
import { addOutputFlags, checkWritable, type OutputFlags, showReport } from "../lab/report.ts";

const SUMMARY_ROWS = { rule: ruleRows, phase: phaseRows, value: valueRows };

interface CompareFlags extends CompareOptions, OutputFlags {
  readonly per?: keyof typeof SUMMARY_ROWS | "auction" | "user";
}

export function define(command: Command): void {
  const per = new Option("--per <row>", "print CSV with one row for each of these, for each rule");
  addOutputFlags(addLabFlags(command, compareSchema, MANY_RULES))
    .addOption(per.choices(["auction", "phase", "value", "user"]))
    .action(run);
  addExample(
    command,
    "compare --bidders 400 --block-size 100",
    "compare --bidding learned --mechanism plateau --mechanism first-price",
    "compare --shock 4 --patience 10 --html report.html",
    "compare fees.csv --slot-size 21000 --per auction",
  );
}

async function run(path: string | undefined, { json, csv, html, per = "rule", ...flags }: CompareFlags): Promise<void> {
  if (per === "phase" && (flags.shock ?? 1) === 1) throw new UsageError("--per phase needs a --shock. Give one.");
  await checkWritable({ html });
  const options = { ...flags, path };
  const { result, rows } = await runLab(
    "Comparing",
    async (host): Promise<{ result: Comparison; rows: readonly object[] }> => {
      if (per === "user")
        return runSimulation({ ...options, per }, host).then((result) => ({ result, rows: result.rows }));
      if (per === "auction")
        return runSimulation(options, host).then((result) => ({ result, rows: auctionRows(result) }));
      return runCompare(options, host).then((result) => ({ result, rows: SUMMARY_ROWS[per](result) }));
    },
  );
  await showReport(
    {
      json: result,
      title: comparisonTitle(result),
      tables: comparisonTables(result),
      notes: comparisonNotes(result),
      warnings: comparisonWarnings(result),
      csv: () => tidyCsvParts(result.inputs, rows),
      page: ({ comparisonPage }) => comparisonPage(result),
    },
    { json, csv: csv || per !== "rule", html },
  );
}
