/**
 * LevelDB skips a damaged or missing log without a word, and opens as it was some writes ago. So the number of writes
 * is also noted in a file beside it. That file is not synced: after a power cut it may be behind, but never ahead.
 */
import { closeSync, existsSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { writeFileDurably } from "@softbid/client/files";
import { DamagedStoreError } from "./errors.ts";

const COUNT_FILE = "softbid-writes";

/** Always of one length, so that it is overwritten in place. */
function lineFor(count: number): string {
  const digits = `${count}`.padStart(16, "0");
  return `${digits} ${crc32(digits).toString(16).padStart(8, "0")}\n`;
}

export function createWriteCount(path: string): void {
  writeFileDurably(join(path, COUNT_FILE), lineFor(0));
}

export function readWriteCount(path: string): number {
  const file = join(path, COUNT_FILE);
  if (!existsSync(file)) throw new DamagedStoreError(path, `${COUNT_FILE} is missing`);
  const line = readFileSync(file, "utf8");
  const count = Number.parseInt(line, 10);
  if (line !== lineFor(count)) throw new DamagedStoreError(path, `${COUNT_FILE} cannot be read`);
  return count;
}

export function noteWriteCount(path: string, count: number): void {
  const file = openSync(join(path, COUNT_FILE), "r+");
  try {
    writeSync(file, lineFor(count), 0);
  } finally {
    closeSync(file);
  }
}
