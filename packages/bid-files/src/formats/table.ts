import type { Collector } from "../columns/collector.ts";
import { isNumber } from "../columns/values.ts";
import { MAX_ROW_BYTES } from "../limits.ts";
import { ContentError } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { type Cells, splitLine, splitRow } from "./cells.ts";
import type { Stage } from "./decode.ts";
import { DELIMITERS, findHeader, OPENING_LINES } from "./header.ts";
import { NOT_A_ROW, Rows } from "./rows.ts";

/** Enough to recognise any header. It keeps a file with no line breaks quick to refuse. */
const OPENING_LINE_LENGTH = 20_000;
/** Bounds what is held while the header is sought, where a short line costs more than its text. */
const OPENING_LIMIT = { bytes: MAX_ROW_BYTES, bytesPerLine: 50 };
/** As numpy writes one. */
const COMMENTED_HEADER = /^# [\w ]+[\t,;]\w/;

const isRow = (line: string) => !NOT_A_ROW.test(line) || COMMENTED_HEADER.test(line);

/** Takes a table's lines. It holds the opening ones back until they have shown its layout. */
export function parseTable(options: BidFileOptions, collector: Collector): Stage<string> {
  const held: string[] = [];
  let [skipped, rows, bytes] = [0, 0, 0];
  let body: Stage<string> | undefined;
  return {
    write(line) {
      if (body) return body.write(line);
      if (isRow(line)) rows++;
      if (rows === 0) skipped++;
      else bytes += line.length + OPENING_LIMIT.bytesPerLine;
      if (rows > 0) held.push(line);
      if (rows === OPENING_LINES || bytes > OPENING_LIMIT.bytes)
        body = startBody(held.splice(0), skipped, options, collector);
    },
    end() {
      (body ?? startBody(held, skipped, options, collector))?.end();
    },
  };
}

function startBody(
  held: string[],
  skipped: number,
  options: BidFileOptions,
  collector: Collector,
): Stage<string> | undefined {
  const unwrap = areQuotedWhole(held.filter(isRow)) ? unquote : (line: string) => line;
  const opening = held
    .map(unwrap)
    .flatMap((text, index) => (isRow(text) ? { text: text.slice(0, OPENING_LINE_LENGTH), index } : []));
  if (opening.length === 0) return undefined;
  const header = findHeader(
    opening.map(({ text }) => text),
    options,
    collector.columnNames,
  );
  const rows = new Rows(header, collector, options.column);
  if (header.bodyStart > 0) collector.columnNames = header.names;
  collector.hasSemicolons = header.separator === ";";

  const start = opening[header.bodyStart]?.index ?? held.length;
  let [line, firstLine, rowBytes] = [skipped + start, 0, 0];
  let open: Cells | undefined;
  const neverCloses = () => new ContentError("a quote opens here and never closes. Close or remove it.", firstLine);
  const body: Stage<string> = {
    write(text) {
      line++;
      if (!open) firstLine = line;
      rowBytes = open ? rowBytes + text.length + OPENING_LIMIT.bytesPerLine : 0;
      if (rowBytes > MAX_ROW_BYTES) throw neverCloses();
      if (text === "" && !open) return;
      const row = splitRow(unwrap(text), header.separator, open);
      open = row.unclosed === undefined ? undefined : row;
      if (!open) rows.add(row.cells, firstLine);
    },
    end() {
      if (open) throw neverCloses();
      rows.end();
    },
  };
  for (const text of held.slice(start)) body.write(text);
  return body;
}

/** A spreadsheet that took each CSV line for one cell saves it again inside quotes. */
function areQuotedWhole(lines: readonly string[]): boolean {
  const isWrapped = (line: string) => {
    const [cell] = splitLine(line, "");
    const isOneCell = /^".*"$/.test(line) && !line.slice(1, -1).replaceAll('""', "").includes('"');
    return isOneCell && DELIMITERS.some((delimiter) => cell.includes(delimiter)) && !isNumber(cell);
  };
  return lines.filter(isWrapped).length * 2 > lines.length;
}

function unquote(line: string): string {
  return line.length > 1 && line[0] === '"' && line.endsWith('"') ? line.slice(1, -1).replaceAll('""', '"') : line;
}
