import {
  runSweep,
  type SweepOptions,
  sweepNotes,
  sweepRows,
  sweepSchema,
  sweepTable,
  sweepTitle,
  sweepWarnings,
  tidyCsvParts,
} from "@softbid/lab";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addLabFlags, anyNumber, MANY_RULES, runLab } from "../lab/flags.ts";
import { addOutputFlags, checkWritable, type OutputFlags, showReport } from "../lab/report.ts";

export function define(command: Command): void {
  addOutputFlags(addLabFlags(command, sweepSchema, { ...MANY_RULES, numbers: String, threads: anyNumber }))
    .addHelpText("after", "\nAny number may be a list, such as 100,200,400. Every combination runs.")
    .action(run);
  command.options.find(({ long }) => long === "--slot-size")?.argParser(String);
  addExample(
    command,
    "sweep --bidders 100,200,400 --html sweep.html",
    "sweep --mechanism plateau --option margin=0.1,0.2,0.4 --seed 1,2,3 --csv",
  );
}

async function run(path: string | undefined, { json, csv, html, ...flags }: SweepOptions & OutputFlags): Promise<void> {
  await checkWritable({ html });
  const sweep = await runLab("Sweeping", (host) => runSweep({ ...flags, path }, host));
  await showReport(
    {
      json: sweep,
      title: sweepTitle(sweep),
      tables: [sweepTable(sweep)],
      notes: sweepNotes(sweep),
      warnings: sweepWarnings(sweep),
      csv: () => tidyCsvParts({}, sweepRows(sweep)),
      page: ({ sweepPage }) => sweepPage(sweep),
    },
    { json, csv, html },
  );
}
