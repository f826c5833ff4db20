import { checkOptions } from "@softbid/options/schemas";
import * as z from "zod";
import { assemble } from "./blocks/assemble.ts";
import type { BidFile } from "./blocks/bid-file.ts";
import { Collector, type Earlier, type ParsedFile } from "./columns/collector.ts";
import { unitOf } from "./columns/units.ts";
import { listFiles, openSource, STANDARD_INPUT, sizeOf } from "./formats/disk.ts";
import { parseSource } from "./formats/parse.ts";
import { ContentError, count, listNames } from "./messages.ts";
import { type BidFileOptions, FILE_OPTIONS } from "./options.ts";

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "no such file or folder. Check the path.",
  EACCES: "permission denied. Make it readable.",
};
/** The last sentence of an error. */
const REMEDY = /\. [^.]+\.$/;

/** Reads a file, a folder of files, or standard input for `-`. */
export async function readBidFiles(path: string, options: BidFileOptions = {}): Promise<BidFile> {
  checkOptions(z.object(FILE_OPTIONS), options);
  const { files, skipped } = await listFiles(path).catch((error) => failAt(path, error));
  const sizes = await Promise.all(files.map((file) => sizeOf(file).catch((error) => failAt(file, error))));
  const totalBytes = sizes.reduce((sum, size) => sum + size, 0);

  const parsed: ParsedFile[] = [];
  let earlier: Earlier = { bids: 0 };
  let doneBytes = 0;
  let firstBadRow: string | undefined;
  for (const [index, file] of files.entries()) {
    const size = sizes[index];
    const onProgress = (share: number) =>
      size > 0 && options.onProgress?.((doneBytes + Math.min(share, 1) * size) / totalBytes);
    const collector = new Collector(options, earlier);
    const part = await readFile(file, size, { ...options, onProgress }, collector).catch((error) =>
      failAt(file, error, collector.lineName),
    );
    parsed.push(part);
    firstBadRow ??= part.firstBadRow && located(file, part.firstBadRow, collector.lineName);
    const unit = earlier.unit ?? part.layouts.map(unitOf)[0];
    earlier = { bids: earlier.bids + part.lists.bids.length, unit, columnNames: part.columnNames };
    doneBytes += size;
  }
  const badRows = parsed.reduce((sum, part) => sum + part.badRows, 0);
  const remarks = [
    ...(firstBadRow ? [`Skipped ${count(badRows, "bad row")}. The first is ${firstBadRow.replace(REMEDY, ".")}`] : []),
    ...(skipped.length > 0 ? [`Did not read ${listNames(skipped)}.`] : []),
  ];
  try {
    return { ...assemble(parsed, options, remarks), ...(options.skipBadRows && { skippedRows: badRows }) };
  } catch (error) {
    failAt(path, error);
  }
}

async function readFile(
  path: string,
  size: number,
  options: BidFileOptions,
  collector: Collector,
): Promise<ParsedFile> {
  const source = await openSource(path, (bytes) => options.onProgress?.(bytes / size));
  await parseSource(source, options, collector).finally(source.close);
  return collector.finish();
}

function located(path: string, error: unknown, lineName: string): string {
  const line = error instanceof ContentError && error.line ? `, ${lineName} ${error.line}` : "";
  const { code = "", message } = error as NodeJS.ErrnoException;
  return `${path === STANDARD_INPUT ? "standard input" : path}${line}: ${SYSTEM_FAULTS[code] ?? message}`;
}

function failAt(path: string, error: unknown, lineName = "line"): never {
  throw new Error(located(path, error, lineName));
}
