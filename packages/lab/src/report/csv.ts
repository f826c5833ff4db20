import { stringify } from "csv-stringify/sync";
import { asCell } from "./spreadsheet.ts";

/** A row for each user would not fit in one string. */
const ROWS_PER_PART = 10_000;

const isCell = (value: unknown) => value === null || typeof value !== "object";

function cellOf(value: unknown): unknown {
  if (typeof value === "boolean") return String(value);
  return typeof value === "string" ? asCell(value) : value;
}

/** One observation a row, each followed by the inputs that gave it. Lists and objects are left out. */
export function* tidyCsvParts(inputs: object, rows: readonly object[]): Generator<string> {
  const columns = new Set<string>();
  const addColumns = (row: object) => {
    for (const [name, value] of Object.entries(row)) if (isCell(value)) columns.add(name);
  };
  for (const [index, row] of rows.entries()) addColumns(index === 0 ? { ...row, ...inputs, ...row } : row);
  const header = [...columns];
  const lineOf = (row: object) => header.map((name) => cellOf(Reflect.get(name in row ? row : inputs, name)));
  // Quotes keep a name whole where a spreadsheet splits on semicolons.
  const text = (lines: unknown[][]) => stringify(lines, { quoted_match: /;/, eof: false });
  yield text([header.map(asCell)]);
  for (let start = 0; start < rows.length; start += ROWS_PER_PART)
    yield text(rows.slice(start, start + ROWS_PER_PART).map(lineOf));
}

export function tidyCsv(inputs: object, rows: readonly object[]): string {
  return [...tidyCsvParts(inputs, rows)].join("\n");
}
