import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Makes a folder hold these files, by absolute path. It touches only what differs, as a devnet may be running from it. */
export function updateFolder(folder: string, files: ReadonlyMap<string, string>, { keep }: { keep: string }): void {
  for (const [path, text] of files) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = resolve(entry.parentPath, entry.name);
    if (entry.isFile() && !files.has(path) && !path.startsWith(resolve(keep))) rmSync(path);
  }
}
