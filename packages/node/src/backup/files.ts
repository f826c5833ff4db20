/** Writing a folder that holds secrets, so that it is either whole or plainly not. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { OWNER_ONLY, writeFileDurably } from "@softbid/client/files";

const OWNER_ONLY_FOLDER = 0o700;
const CHUNK_BYTES = 1024 * 1024;
/** The node may be writing to the same disk. */
const SPARE_BYTES = 64 * 1024 * 1024;
/** It holds the id of the process that is at work. */
export const UNFINISHED = "softbid-unfinished";

interface OpenFile {
  readonly descriptor: number;
  readonly size: number;
}

function* chunksOf({ descriptor, size }: OpenFile): Generator<Buffer> {
  for (let at = 0; at < size; ) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - at));
    const length = fs.readSync(descriptor, chunk, 0, chunk.length, at);
    if (length === 0) throw new Error("a file shrank while it was being copied. Try again.");
    at += length;
    yield chunk.subarray(0, length);
  }
}

export async function withOpenFile<T>(path: string, use: (file: OpenFile) => T | Promise<T>): Promise<T> {
  const descriptor = fs.openSync(path, "r");
  try {
    return await use({ descriptor, size: fs.fstatSync(descriptor).size });
  } finally {
    fs.closeSync(descriptor);
  }
}

export function sha256Of(path: string): Promise<string> {
  return withOpenFile(path, (file) => {
    const hash = createHash("sha256");
    for (const chunk of chunksOf(file)) hash.update(chunk);
    return hash.digest("hex");
  });
}

export async function writeCopy(path: string, source: Buffer | OpenFile): Promise<void> {
  fs.mkdirSync(dirname(path), { recursive: true, mode: OWNER_ONLY_FOLDER });
  const file = await open(path, "w", OWNER_ONLY);
  try {
    for (const chunk of "descriptor" in source ? chunksOf(source) : [source]) await file.writeFile(chunk);
    await file.sync();
  } finally {
    await file.close();
  }
}

export function bytesIn(dir: string, names: readonly string[]): number {
  return names.reduce((sum, name) => sum + (fs.statSync(join(dir, name), { throwIfNoEntry: false })?.size ?? 0), 0);
}

function syncFolders(dir: string): void {
  // Windows cannot open a folder.
  if (process.platform === "win32") return;
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    if (entry.isDirectory()) syncFolders(join(dir, entry.name));
  }
  const descriptor = fs.openSync(dir, "r");
  fs.fsyncSync(descriptor);
  fs.closeSync(descriptor);
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A disk's own top folder has `lost+found`. */
const entriesOf = (dir: string) => fs.readdirSync(dir).filter((name) => name !== "lost+found");

/** The mark goes last, so that a kill cannot leave files that seem to be someone's own. */
function clear(dir: string): void {
  for (const name of entriesOf(dir)) if (name !== UNFINISHED) fs.rmSync(join(dir, name), { recursive: true });
  fs.rmSync(join(dir, UNFINISHED));
}

/** Node's own recursive `mkdir` never returns on a file system that takes no new folders, such as /proc. */
function makeFolders(dir: string): void {
  if (fs.existsSync(dir)) return;
  makeFolders(dirname(dir));
  fs.mkdirSync(dir, { mode: OWNER_ONLY_FOLDER });
}

function claim(dir: string): void {
  const mark = join(dir, UNFINISHED);
  if (fs.statSync(dir, { throwIfNoEntry: false })?.isFile()) throw new Error(`${dir} is a file. Name a new folder.`);
  makeFolders(resolve(dir));
  if (fs.existsSync(mark)) {
    const pid = Number(fs.readFileSync(mark, "utf8"));
    if (isAlive(pid)) throw new Error(`process ${pid} is still writing ${dir}. Wait for it, or name another folder.`);
    clear(dir);
  }
  if (entriesOf(dir).length > 0) {
    throw new Error(`${dir} is not empty, and nothing is ever overwritten. Name a new folder, or move that one aside.`);
  }
  fs.chmodSync(dir, OWNER_ONLY_FOLDER);
  fs.writeFileSync(mark, `${process.pid}`, { flag: "wx", flush: true });
}

/**
 * Fills an empty folder, or one whose filling was cut short. `fill` gives the text of the file named `last`, which
 * marks it as whole. After a fault it is empty again.
 */
export async function fillFolder(dir: string, bytes: number, last: string, fill: () => Promise<string>): Promise<void> {
  const mark = join(dir, UNFINISHED);
  claim(dir);
  try {
    const { bavail, bsize, blocks } = fs.statfsSync(dir);
    if (blocks > 0 && bavail * bsize < bytes + SPARE_BYTES) {
      const [free, needed] = [bavail * bsize, bytes + SPARE_BYTES].map((size) => Math.ceil(size / 1e6));
      throw new Error(`the disk that holds ${dir} has ${free} MB free, and this needs ${needed}. Choose another.`);
    }
    const text = await fill();
    syncFolders(dir);
    writeFileDurably(mark, text, OWNER_ONLY);
  } catch (error) {
    clear(dir);
    throw error;
  }
  // In one step, so that no later run can take a whole folder for an unfinished one.
  fs.renameSync(mark, join(dir, last));
  syncFolders(dir);
}
