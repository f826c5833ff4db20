import { CsvError, parse } from "csv-parse/sync";
import { ContentError } from "./entry.ts";

/** A delimiter, where a space stands for any run of spaces and the empty string for a single column. */
export type Separator = string;

const TRAILING_SEPARATORS = /[,;]{1,100}\s?$/;
const CSV = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: "\n" };

/** Spreadsheets keep a number as text by writing `="12"` or `'12`. */
function cleanCell(cell: string): string {
  const text = cell.trim();
  return /^["'=]/.test(text) ? text.replace(/^=?"(.*)"$|^'(.*?)'?$/s, "$1$2").trim() : text;
}

export function splitLine(line: string, separator: Separator): string[] {
  if (separator === "") return [cleanCell(line.replace(TRAILING_SEPARATORS, ""))];
  if (separator === " ") return line.trim().split(/\s+/).map(cleanCell);
  // A title may open a quote that it never closes.
  const [cells = []] = parse(line, { ...CSV, delimiter: separator, skip_records_with_error: true });
  return cells.map(cleanCell);
}

export function* linesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    yield text.slice(start, end);
    start = end + 1;
  }
}

/** Visits every row, blank or not, with the line on which it starts. */
export function forEachRow(
  text: string,
  separator: Separator,
  firstLine: number,
  visit: (cells: string[], line: number) => void,
): void {
  let line = firstLine;
  if (separator === "" || separator === " ") {
    for (const row of linesOf(text)) visit(splitLine(row, separator), line++);
    return;
  }
  try {
    parse(text, {
      ...CSV,
      delimiter: separator,
      on_record: (cells, { lines }) => {
        visit(cells.map(cleanCell), line);
        line = firstLine + lines;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ContentError("a quote opens here and never closes. Close or remove it.", line);
  }
}
