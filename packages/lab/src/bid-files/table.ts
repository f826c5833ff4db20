import { count } from "../words.ts";
import { forEachRow, linesOf, splitLine } from "./cells.ts";
import { ContentError, checkBidCount, type Entry, type Sheet, toBlockLabel } from "./entry.ts";
import { DELIMITERS, findHeader } from "./header.ts";
import { isNumber } from "./numbers.ts";
import type { BidFileOptions } from "./options.ts";
import { printable } from "./wording.ts";

const OPENING_LINES = 50;
/** Enough to recognise any header. It keeps a file with no line breaks quick to refuse. */
const OPENING_LINE_LENGTH = 20_000;
/** Blank rows, comments, Excel's `sep=;`, and the rule that SQL clients draw under a header. */
const NOT_A_ROW = /^[\s,;|"]*$|^#(\s|$)(?![\t,;|])|^"?sep=.?"?$|^[|+ ]*---[-+| ]*$/i;
/** As numpy writes one. */
const COMMENTED_HEADER = /^# [\w ]+[\t,;]\w/;
const TOTAL = /^((grand |sub-?)?totals?|sum|average|mean|median):?$/i;

interface OpeningLine {
  readonly text: string;
  readonly offset: number;
  readonly line: number;
}

export function parseTable(source: string, options: BidFileOptions): Sheet {
  const text = unwrapQuotedLines(source);
  const opening = openingLines(text);
  if (opening.length === 0) return { entries: [], remarks: [] };
  const { names, separator, layout, titleLines, bodyStart, remark } = findHeader(
    opening.map((line) => line.text),
    options,
  );

  const twice = layout.fields.find(({ name }) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice && !/^\d+$/.test(options.column ?? "")) {
    const fault = `two columns are named ${printable(twice.name)}`;
    throw new ContentError(`${fault}. Pick one by position, as in --column ${twice.index + 1}.`);
  }

  const entries: Entry[] = [];
  const add = (values: string[], block: Entry["block"], line: number, cells: string[]) =>
    checkBidCount(entries.push({ layout, values, block, at: ({ index }) => cells[index], line: () => line }));
  const totals: number[] = [];
  const { offset, line: firstLine } = opening[bodyStart] ?? { offset: text.length, line: 0 };
  forEachRow(text.slice(offset), separator, firstLine, (cells, line) => {
    const values = layout.fields.map(({ index }) => cells[index] ?? "");
    const repeatsHeader = layout.fields.every(({ name }, index) => name === values[index]);
    if (repeatsHeader || (!values.some(isNumber) && NOT_A_ROW.test(cells.join(" ").trim()))) return;
    if (cells.length > names.length && cells.slice(names.length).some(Boolean)) {
      const fault = `the row has ${cells.length} cells, not ${names.length}`;
      throw new ContentError(`${fault}. Quote any value that holds the separator.`, line);
    }
    const block = layout.block && toBlockLabel(cells[layout.block.index]);
    if (TOTAL.test(cells.find(Boolean) ?? "")) totals.push(line);
    else if (layout.isList) for (const bid of values[0].match(/\S+/g) ?? []) add([bid], block, line, cells);
    else add(values, block, line, cells);
  });
  const remarks = remark ? [remark] : [];
  if (titleLines > 0) remarks.push(`Took ${count(titleLines, "line")} above the table for a title.`);
  if (totals.length > 0) remarks.push(`Left out ${count(totals.length, "row")} of totals, from line ${totals[0]}.`);
  return { entries, remarks, semicolons: separator === ";" };
}

function openingLines(text: string): OpeningLine[] {
  const opening: OpeningLine[] = [];
  let [offset, line] = [0, 1];
  for (const row of linesOf(text)) {
    if (!NOT_A_ROW.test(row) || COMMENTED_HEADER.test(row))
      opening.push({ text: row.slice(0, OPENING_LINE_LENGTH), offset, line });
    if (opening.length === OPENING_LINES) break;
    offset += row.length + 1;
    line++;
  }
  return opening;
}

/** A spreadsheet that took each CSV line for one cell saves it again inside quotes. */
function unwrapQuotedLines(text: string): string {
  const isWrapped = ({ text: line }: OpeningLine) => {
    const [cell] = splitLine(line, "");
    const isOneCell = /^".*"$/.test(line) && !line.slice(1, -1).replaceAll('""', "").includes('"');
    return isOneCell && DELIMITERS.some((delimiter) => cell.includes(delimiter)) && !isNumber(cell);
  };
  const opening = openingLines(text);
  if (opening.filter(isWrapped).length * 2 <= opening.length) return text;
  return text.replace(/^"(.*)"$/gm, (_, row: string) => row.replaceAll('""', '"'));
}
