import { stringify } from "csv-stringify/sync";
import { asCell } from "./spreadsheet.ts";

const isCell = (value: unknown) => value === null || typeof value !== "object";

function cellOf(value: unknown): unknown {
  if (typeof value === "boolean") return String(value);
  return typeof value === "string" ? asCell(value) : value;
}

/** One observation a row, each followed by the inputs that gave it. Lists and objects are left out. */
export function tidyCsv(inputs: object, rows: readonly object[]): string {
  const full = rows.map((row): Record<string, unknown> => ({ ...row, ...inputs, ...row }));
  const columns = new Set<string>();
  for (const row of full) for (const name in row) if (isCell(row[name])) columns.add(name);
  const header = [...columns];
  const lines = full.map((row) => header.map((name) => cellOf(row[name])));
  // Quotes keep a name whole where a spreadsheet splits on semicolons.
  return stringify([header.map(asCell), ...lines], { quoted_match: /;/, eof: false });
}
