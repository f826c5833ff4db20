import { chooseLayout, type Layout, layoutAt } from "../columns/layout.ts";
import { isBlank, isNumber } from "../columns/values.ts";
import { ContentError, listNames, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { type Separator, splitLine } from "./cells.ts";

export interface Header {
  readonly names: readonly string[];
  readonly separator: Separator;
  readonly layout: Layout;
  /** How many of the opening lines are a title, and how many come before the first row. */
  readonly titleLines: number;
  readonly bodyStart: number;
  /** Whether rows may have more cells than there are names. */
  readonly isRagged?: boolean;
  readonly remark?: string;
}

/** How many lines that are not blank may hold the title and header. */
export const OPENING_LINES = 50;
export const DELIMITERS = ["\t", ";", ",", "|"];
const MEANT_AS_NUMBER = /^[-+−\p{Sc}]?[.,]?\d|^-?inf(inity)?$|^#(n\/a|\S+[!?])$/iu;

/** Finds how a table is laid out from its opening lines, none of which is blank. */
export function findHeader(
  lines: readonly string[],
  options: BidFileOptions,
  earlierNames?: readonly string[],
): Header {
  const { column, header } = options;
  const found =
    header !== undefined
      ? givenHeader(lines, splitLine(header, ","), options)
      : (namedHeader(lines, DELIMITERS, options) ??
        inheritedHeader(lines, earlierNames, options) ??
        (column === undefined ? numberList(lines, options) : numberedColumn(lines, column, options)) ??
        namedHeader(lines, [" "], options));
  if (found) return found;

  const { names, bodyStart } = guessShape(lines);
  if (bodyStart > 0) throw noBidColumn(names, column);
  throw new ContentError(
    "there is no header to say which column holds the bids. " +
      "Name the columns, as in --header id,fee,weight,parents, or pick one by position, as in --column 2.",
  );
}

export function noBidColumn(names: readonly string[], column: string | undefined, line?: number): ContentError {
  const wanted = column === undefined ? "no bid, gas price, or fee and size" : `no "${printable(column)}"`;
  return new ContentError(`found ${wanted} among ${listNames(names)}. Pick one of these with --column.`, line);
}

function holdsNumber(line: string, separator: Separator): boolean {
  return splitLine(line, separator).some(isNumber);
}

function namedHeader(lines: readonly string[], separators: Separator[], options: BidFileOptions): Header | undefined {
  const shape = guessShape(lines);
  const hasOtherHeader = shape.bodyStart > 0 && shape.names.filter(Boolean).length > 1;
  let found: Omit<Header, "layout"> | undefined;
  // A title can look like a header, so the last one above the numbers wins.
  for (const [index, line] of lines.entries()) {
    if (found && holdsNumber(line, found.separator)) break;
    // A row whose text happens to end in "Bid" is still a row.
    const isRow = splitLine(line, shape.separator).length >= shape.names.length && holdsNumber(line, shape.separator);
    if (hasOtherHeader && index >= shape.bodyStart && isRow) continue;
    const widestFirst = separators
      .map((separator) => ({ separator, names: splitLine(line, separator) }))
      .sort((a, b) => b.names.length - a.names.length);
    for (const { separator, names } of widestFirst) {
      const layout = chooseLayout(names, { column: options.column });
      if (!layout || isNumber(layout.fields[0].name)) continue;
      found = { names, separator: names.length > 1 ? separator : "", titleLines: index, bodyStart: index + 1 };
      break;
    }
  }
  return found && { ...found, layout: chooseLayout(found.names, options) as Layout };
}

/** One number a line, perhaps under a heading. A line such as `12x` or `NaN` is a bad value, not a heading. */
function numberList(lines: readonly string[], options: BidFileOptions): Header | undefined {
  const cells = lines.map((line) => splitLine(line, "")[0]);
  const bodyStart = cells.findIndex((cell) => MEANT_AS_NUMBER.test(cell) || isBlank(cell));
  if (bodyStart < 0) return undefined;
  const rows = cells.slice(bodyStart);
  const isMostlyText = rows.filter(isNumber).length * 2 < rows.length;
  if (isMostlyText && !/^[\d.]+$/.test(rows[0]) && rows.some((row) => /[\t;,| ]/.test(row))) return undefined;
  const shape = guessShape(lines);
  if (shape.names.length > 1 && shape.bodyStart > 0) return undefined;
  const name = cells[bodyStart - 1] ?? "";
  const remark = bodyStart > 0 ? `Took "${printable(name)}" for a heading.` : undefined;
  const titleLines = Math.max(bodyStart - 1, 0);
  return { names: [name], separator: "", layout: layoutAt([name], 0, options), titleLines, bodyStart, remark };
}

/** For a table with no known names: the separator that most lines have, and the names above the first numbers. */
function guessShape(lines: readonly string[]): Omit<Header, "layout"> {
  const splitsMost = (separator: Separator) =>
    lines.filter((line) => splitLine(line, separator).length > 1).length * 2 > lines.length;
  const separator = [...DELIMITERS, " "].find(splitsMost) ?? "";
  const firstRow = lines.findIndex((line) => holdsNumber(line, separator));
  const bodyStart = firstRow < 0 ? 1 : firstRow;
  const names =
    bodyStart > 0
      ? splitLine(lines[bodyStart - 1], separator)
      : splitLine(lines[0], separator).map((_, index) => `#${index + 1}`);
  return { names, separator, titleLines: Math.max(bodyStart - 1, 0), bodyStart };
}

function numberedColumn(lines: readonly string[], column: string, options: BidFileOptions): Header | undefined {
  if (!/^\d+$/.test(column)) return undefined;
  const shape = guessShape(lines);
  const index = Number(column) - 1;
  if (shape.names[index] === undefined) throw noBidColumn(shape.names, column);
  const isRagged = shape.separator === " " && shape.bodyStart === 0;
  return { ...shape, isRagged, layout: layoutAt(shape.names, index, options) };
}

/** For names that are known to be a header. The column may be given by position. */
export function layoutOfNames(names: readonly string[], options: BidFileOptions): Layout {
  const { column } = options;
  const isPosition = /^\d+$/.test(column ?? "") && names[Number(column) - 1] !== undefined;
  const layout = isPosition ? layoutAt(names, Number(column) - 1, options) : chooseLayout(names, options);
  if (!layout) throw noBidColumn(names, column);
  return layout;
}

function givenHeader(lines: readonly string[], names: readonly string[], options: BidFileOptions): Header {
  const layout = layoutOfNames(names, options);
  const { separator, bodyStart, names: own } = guessShape(lines);
  const hasOwn = bodyStart > 0 && own.length === names.length;
  const remark = hasOwn ? "Took --header in place of the file's own." : undefined;
  const titleLines = hasOwn ? bodyStart - 1 : bodyStart;
  return { names, layout, separator: names.length > 1 ? separator : "", titleLines, bodyStart, remark };
}

/** For a later part of a table that was split into files. */
function inheritedHeader(
  lines: readonly string[],
  names: readonly string[] | undefined,
  options: BidFileOptions,
): Header | undefined {
  const shape = guessShape(lines);
  if (!names || names.length < 2 || shape.bodyStart > 0 || shape.names.length !== names.length) return undefined;
  return { ...givenHeader(lines, names, options), remark: "Gave each file with no header that of the file before it." };
}
