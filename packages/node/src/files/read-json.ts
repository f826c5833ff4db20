import { readFileSync, statSync } from "node:fs";

/** Room for a genesis with a million accounts. */
const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** Follows a byte-order mark, as editors and shells on Windows write one. */
export function readTextFile(path: string): string {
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
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote the file, which may hold a secret.
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new Error(`${path} is not valid JSON${where}. Correct it, or restore it from a copy.`);
  }
}
