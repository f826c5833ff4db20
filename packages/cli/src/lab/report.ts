import { access, constants } from "node:fs/promises";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import type { Table } from "@softbid/lab";
import { type Command, InvalidArgumentError, Option } from "commander";
import { cannotWrite } from "../errors.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { formatTable } from "../terminal/table.ts";
import { writeWhole } from "../write-whole.ts";

export interface OutputFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly html?: string;
}

/** A result in each form that it can take. */
export interface Report {
  readonly json: unknown;
  readonly title: string;
  readonly tables: readonly Table[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Whole lines, some at a time. */
  csv(): Iterable<string>;
  page(pages: typeof import("@softbid/lab/pages")): string;
}

/** Keeps `--html fees.csv` from overwriting the data. */
function reportPath(path: string): string {
  if (/\.html?$/i.test(path)) return path;
  throw new InvalidArgumentError("Give a file name that ends in .html.");
}

export const csvFlag = () => new Option("--csv", "print CSV").conflicts("json");

export function addOutputFlags(command: Command): Command {
  return command
    .addOption(csvFlag())
    .option("--html <file>", "also write a self-contained report with plots", reportPath);
}

const failToWrite = (html: string) => (error: NodeJS.ErrnoException) =>
  Promise.reject(cannotWrite("--html", html, error));

/** Before the run, which may be long. */
export async function checkWritable({ html }: OutputFlags): Promise<void> {
  if (html) await access(dirname(html), constants.W_OK).catch(failToWrite(html));
}

export async function showReport(report: Report, { json, csv, html }: OutputFlags): Promise<void> {
  // The page comes first, since a closed pipe ends the program.
  if (html) {
    const page = report.page(await import("@softbid/lab/pages"));
    await writeWhole(html, Readable.from([page])).catch(failToWrite(html));
    note(`Wrote ${html}.`);
  }
  const warnings = report.warnings.map((text) => `warning: ${text}`);
  if (json || csv) {
    warnings.forEach(note);
    if (json) return printJson(report.json);
    for (const lines of report.csv()) {
      print(lines);
      if (process.stdout.writableNeedDrain) await new Promise((resume) => process.stdout.once("drain", resume));
    }
    return;
  }
  const tables = report.tables.map(
    ({ caption, headings, rows }) => `${caption ? `${caption}:\n` : ""}${formatTable(headings, rows)}`,
  );
  print([report.title, ...tables, [...report.notes, ...warnings].join("\n")].join("\n\n"));
}
