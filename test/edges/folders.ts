import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** Call at the top of a test file. Gives fresh folders, empty or copied, which are removed when the file is done. */
export function scratchFolders(): (copyOf?: string) => string {
  const root = mkdtempSync(join(tmpdir(), "softbid-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (copyOf) => {
    const dir = mkdtempSync(join(root, "dir-"));
    if (copyOf) cpSync(copyOf, dir, { recursive: true });
    return dir;
  };
}

export function contentsOf(dir: string): Record<string, string> {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, "base64")]));
}
