import { open, readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { checkFileSize, checkHeld } from "../limits.ts";
import type { Pieces } from "./bytes.ts";

export interface Source {
  readonly pieces: Pieces;
  /** For a regular file, which can be read at any place. */
  readonly seekable?: { readonly byteLength: number; slice(start: number, end?: number): Promise<ArrayBuffer> };
  close(): Promise<unknown>;
}

export const STANDARD_INPUT = "-";
const DATA_FILE = /(\.(csv|tsv|tab|txt|dat|json|jsonl|ndjson|xlsx|parquet)|^[^.]+)(\.gz)?$/i;
const NOT_DATA = /^(readme|licen[cs]e|notice|_|~\$)/i;

/** The path itself, or a folder's data files in natural order. Hidden files go unmentioned. */
export async function listFiles(path: string): Promise<{ files: string[]; skipped: string[] }> {
  if (path === STANDARD_INPUT || !(await stat(path)).isDirectory()) return { files: [path], skipped: [] };
  const children = (await readdir(path, { withFileTypes: true })).filter(({ name }) => !name.startsWith("."));
  const files: string[] = [];
  const skipped: string[] = [];
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const child of children.sort((a, b) => compare(a.name, b.name))) {
    if (!child.isDirectory() && DATA_FILE.test(child.name) && !NOT_DATA.test(child.name)) {
      files.push(join(path, child.name));
    } else skipped.push(child.name);
  }
  return { files, skipped };
}

/** 0 for a pipe, which has no size to check beforehand. */
export async function sizeOf(path: string): Promise<number> {
  const size = path === STANDARD_INPUT ? 0 : (await stat(path)).size;
  checkFileSize(size);
  return size;
}

/** `onRead` is told how many bytes have been read so far. */
export async function openSource(path: string, onRead: (bytes: number) => void): Promise<Source> {
  if (path === STANDARD_INPUT)
    return { pieces: counted(process.stdin, onRead), close: async () => process.stdin.destroy() };
  const file = await open(path);
  const stats = await file.stat();
  const slice = async (start: number, end = stats.size) => {
    const length = Math.max(Math.min(end, stats.size) - start, 0);
    checkHeld("a part that must be read whole", length);
    return (await file.read(new Uint8Array(length), 0, length, start)).buffer.buffer;
  };
  const stream = file.createReadStream({ autoClose: false });
  return {
    pieces: counted(stream, onRead),
    seekable: stats.isFile() ? { byteLength: stats.size, slice } : undefined,
    close: () => {
      stream.destroy();
      return file.close();
    },
  };
}

async function* counted(pieces: Pieces, onRead: (bytes: number) => void): Pieces {
  let bytes = 0;
  for await (const piece of pieces) {
    bytes += piece.length;
    checkFileSize(bytes);
    onRead(bytes);
    yield piece;
  }
}
