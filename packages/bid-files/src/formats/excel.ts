import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { Collector } from "../columns/collector.ts";
import { holdsBid } from "../columns/layout.ts";
import { narrowDigits } from "../columns/values.ts";
import { checkHeld, checkUnpacked } from "../limits.ts";
import { ContentError, listNames, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { findHeader, OPENING_LINES } from "./header.ts";
import { Rows } from "./rows.ts";
import { parseTable } from "./table.ts";

type Cells = readonly unknown[];

/** The library fills in every blank cell, so two cells far apart cost as much as a full sheet. */
const MAX_CELLS = 50_000_000;
const MAX_ROWS = 1_048_576;
const ADDRESS = /<(?:\w+:)?(?:c|row)\s(?:[^<>]{0,500}?\s)?r\s*=\s*["']([A-Z]*)(\d+)["']([^<>]{0,500})>/g;

const textOf = (cell: unknown) => (cell instanceof Date ? cell.toJSON() : String(cell ?? "")) ?? "";
const isFilled = (row: Cells) => row.some((cell) => cell !== null);

/** Reads the first sheet that names a bid, or else the first that is not empty. */
export async function parseWorkbook(bytes: Buffer, options: BidFileOptions, collector: Collector): Promise<void> {
  const sheets = (await readSheets(bytes)).filter(({ data }) => data.some(isFilled));
  const namesBid = (row: Cells) => holdsBid(row.map(textOf), options.column);
  const chosen = sheets.find(({ data }) => data.filter(isFilled).slice(0, OPENING_LINES).some(namesBid)) ?? sheets[0];
  if (!chosen) return;
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ sheet }) => sheet);
  if (others.length > 0) collector.remark(`Read the sheet "${printable(chosen.sheet)}", and not ${listNames(others)}.`);

  // A CSV that a spreadsheet failed to split is one column of lines.
  const isText = chosen.data.every((row) => row.length === 1 && typeof row[0] !== "number");
  if (!isText) return addRows(chosen.data, options, collector);
  const table = parseTable(options, collector);
  for (const [cell] of chosen.data) table.write(textOf(cell));
  table.end();
}

/** The header is found as in a text table. The rows keep their numbers, which have no decimal mark to mistake. */
function addRows(sheet: readonly Cells[], options: BidFileOptions, collector: Collector): void {
  const opening = [...sheet.keys()].filter((index) => isFilled(sheet[index])).slice(0, OPENING_LINES);
  const toLine = (row: Cells) => row.map((cell) => textOf(cell).replace(/[\t\n",;|]/g, " ")).join("\t");
  const header = findHeader(
    opening.map((index) => toLine(sheet[index])),
    options,
  );
  const rows = new Rows(header, collector, options.column);
  const firstColumn =
    header.separator === "" ? sheet[opening[header.bodyStart] ?? 0].findIndex((cell) => cell !== null) : 0;
  for (let index = opening[header.bodyStart] ?? sheet.length; index < sheet.length; index++) {
    rows.add(sheet[index].slice(firstColumn), index + 1);
  }
  rows.end();
}

async function readSheets(bytes: Buffer): Promise<{ sheet: string; data: Cells[] }[]> {
  try {
    checkWorkbook(bytes);
    const sheets: { sheet: string; data: unknown[][] }[] = await readWorkbook(new Uint8Array(bytes).buffer);
    for (const row of sheets.flatMap(({ data }) => data)) {
      for (const [index, cell] of row.entries()) if (typeof cell === "string") row[index] = narrowDigits(cell);
    }
    return sheets;
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError("the workbook or zip archive is damaged. Fetch it again, or save the sheet as CSV.");
  }
}

function checkWorkbook(bytes: Buffer): void {
  const names: string[] = [];
  let unpacked = 0;
  // Neither this library nor the one above it keeps more of a part than the size that the part declares.
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      names.push(name);
      unpacked += Math.max(size, originalSize);
      return false;
    },
  });
  if (!names.some((name) => name.endsWith("workbook.xml"))) {
    throw new ContentError(
      "this is a zip archive, not an Excel workbook. Unpack it, or save the sheet as .xlsx or CSV.",
    );
  }
  checkUnpacked(unpacked, bytes.length);
  checkHeld("unpacked, the workbook", unpacked);

  const parts = Object.values(unzipSync(bytes, { filter: ({ name }) => name.endsWith(".xml") }));
  if (parts.reduce((cells, part) => cells + spannedCells(part), 0) <= MAX_CELLS) return;
  throw new ContentError(
    `its sheets span more than ${MAX_CELLS.toLocaleString("en-US")} cells, which is the limit. Save one as CSV.`,
  );
}

function spannedCells(xml: Uint8Array): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row, rest] of Buffer.from(xml.buffer, xml.byteOffset, xml.length)
    .toString("latin1")
    .matchAll(ADDRESS)) {
    if (Number(row) > MAX_ROWS) return Infinity;
    // An empty cell may have a style, but takes no room.
    if (letters === "" || rest.endsWith("/")) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + Number.parseInt(letter, 36) - 9, 0),
    );
  }
  return rows * columns;
}
