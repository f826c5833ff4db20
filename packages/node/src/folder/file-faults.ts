import { accessSync, constants, existsSync, statfsSync } from "node:fs";
import { dirname, resolve } from "node:path";

const ELSEWHERE = "Choose a folder that you can write to";
const FAULTS: Record<string, [cause: string, remedy: string]> = {
  ENOSPC: ["the disk is full", "Free some space and try again"],
  EDQUOT: ["your disk quota is used up", "Free some space and try again"],
  EFBIG: ["it would pass the limit on a file's size", "Raise that limit and try again"],
  EROFS: ["the disk is read-only", ELSEWHERE],
  EACCES: ["permission is denied", "Check its owner and mode, or choose another folder"],
  EPERM: ["permission is denied", "Check its owner and mode, or choose another folder"],
  ENOTDIR: ["part of that path is a file", ELSEWHERE],
};

/** The code with which a write to this path, or to the nearest folder above it, is bound to fail. */
export function writeFaultAt(path: string): string | undefined {
  let existing = resolve(path);
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  try {
    accessSync(existing, constants.W_OK);
    const { blocks, bavail, files, ffree } = statfsSync(existing);
    return (blocks > 0 && bavail === 0) || (files > 0 && ffree === 0) ? "ENOSPC" : undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

/** Gives a raw fault of the file system a cause and a remedy. Any other error comes back as it is. */
export function explainFileFault(error: unknown): unknown {
  const { code = "", syscall = "", path }: NodeJS.ErrnoException = Object(error);
  if (syscall === "" || /^(listen|connect|spawn|kill)/.test(syscall)) return error;
  // When Node cannot make a folder with its parents, it may report that as a missing file.
  const trueCode = code === "ENOENT" && syscall === "mkdir" && path ? writeFaultAt(path) : code;
  const [cause, remedy] = FAULTS[trueCode ?? ""] ?? [];
  if (!cause) return error;
  const what = path ? `use ${path.replace(/\.\d+\.tmp$/, "")}` : "write a file";
  return new Error(`cannot ${what}: ${cause}. ${remedy}.`, { cause: error });
}
