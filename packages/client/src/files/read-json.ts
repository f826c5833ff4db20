import { readFileSync, statSync } from "node:fs";

/** Room for a genesis with a million accounts. */
const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** Follows a byte-order mark, as editors and shells on Windows write one. */
function readTextFile(path: string): string {
  let bytes: Buffer;
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new Error("it is larger than 256 MiB");
    bytes = readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code] ?? message;
    throw new Error(`cannot read ${path}: ${cause}. Check the path.`);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function readJsonFile(path: string): unknown {
  const text = readTextFile(path);
  if (text.trim() === "") throw new Error(`${path} is empty. Restore it from a copy.`);
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message may quote the file, which may hold a secret.
    const remedy = "Look for a comment, a stray comma or a missing quote there, or restore it from a copy";
    throw new Error(`${path} is not valid JSON at line ${firstBadLine(text)}. ${remedy}.`);
  }
}

/** The parser gives a position for only some faults, so this finds the fewest lines that it cannot get through. */
function firstBadLine(text: string): number {
  const lines = text.trimEnd().split("\n");
  let [good, bad] = [0, lines.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldStartJson(`${lines.slice(0, middle).join("\n")}\n`)) good = middle;
    else bad = middle;
  }
  return bad;
}

function couldStartJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    return new RegExp(`^Unexpected end|at position ${text.length}\\b`).test((error as Error).message);
  }
}
