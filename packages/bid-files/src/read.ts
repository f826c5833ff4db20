import { assemble } from "./blocks/assemble.ts";
import type { BidFile } from "./blocks/bid-file.ts";
import { Collector, type Earlier, type ParsedFile } from "./columns/collector.ts";
import { unitOf } from "./columns/units.ts";
import { listFiles, openSource, STANDARD_INPUT, sizeOf } from "./formats/disk.ts";
import { parseSource } from "./formats/parse.ts";
import { ContentError, listNames } from "./messages.ts";
import { type BidFileOptions, checkOptions } from "./options.ts";

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "no such file or folder. Check the path.",
  EACCES: "permission denied. Make it readable.",
};

/** Reads a file, a folder of files, or standard input for `-`. */
export async function readBidFiles(path: string, options: BidFileOptions = {}): Promise<BidFile> {
  checkOptions(options);
  const { files, skipped } = await listFiles(path).catch((error) => failAt(path, error));
  const sizes = await Promise.all(files.map((file) => sizeOf(file).catch((error) => failAt(file, error))));
  const totalBytes = sizes.reduce((sum, size) => sum + size, 0);

  const parsed: ParsedFile[] = [];
  let earlier: Earlier = { bids: 0 };
  let doneBytes = 0;
  for (const [index, file] of files.entries()) {
    const size = sizes[index];
    const onProgress = (share: number) =>
      size > 0 && options.onProgress?.((doneBytes + Math.min(share, 1) * size) / totalBytes);
    const part = await readFile(file, size, { ...options, onProgress }, earlier).catch((error) => failAt(file, error));
    parsed.push(part);
    earlier = { bids: earlier.bids + part.bids.length, unit: earlier.unit ?? part.layouts.map(unitOf)[0] };
    doneBytes += size;
  }
  const notRead = skipped.length > 0 ? [`Did not read ${listNames(skipped)}.`] : [];
  try {
    return assemble(parsed, options, notRead);
  } catch (error) {
    failAt(path, error);
  }
}

async function readFile(path: string, size: number, options: BidFileOptions, earlier: Earlier): Promise<ParsedFile> {
  const source = await openSource(path, (bytes) => options.onProgress?.(bytes / size));
  const collector = new Collector(options, earlier);
  await parseSource(source, options, collector).finally(source.close);
  return collector.finish();
}

function failAt(path: string, error: unknown): never {
  const line = error instanceof ContentError && error.line ? `, ${error.lineName} ${error.line}` : "";
  const { code = "", message } = error as NodeJS.ErrnoException;
  throw new Error(`${path === STANDARD_INPUT ? "standard input" : path}${line}: ${SYSTEM_FAULTS[code] ?? message}`);
}
