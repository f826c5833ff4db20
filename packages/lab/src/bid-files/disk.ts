import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ContentError } from "./entry.ts";

/** Just under the longest string that Node can hold. */
const MAX_FILE_BYTES = 500_000_000;
const STANDARD_INPUT = "-";
const DATA_FILE = /(\.(csv|tsv|tab|txt|dat|json|jsonl|ndjson)|^[^.]+)(\.gz)?$/i;
const NOT_DATA = /^(readme|licen[cs]e|notice|_|~\$)/i;

const tooLarge = () => new ContentError(`over the limit of ${MAX_FILE_BYTES / 1e6} MB a file. Split it into a folder.`);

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

export async function readBytes(path: string): Promise<Buffer> {
  if (path !== STANDARD_INPUT && (await stat(path)).size > MAX_FILE_BYTES) throw tooLarge();
  // A pipe has no size to check beforehand.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes) : bytes;
}

function gunzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : new ContentError("the gzip data is damaged. Fetch it again.");
  }
}
