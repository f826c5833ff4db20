import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export interface ScratchCopy {
  readonly path: string;
  remove(): void;
}

/** LevelDB writes even to open a store, so one that cannot be written to is read through a temporary copy. */
export function scratchCopyOf(store: string): ScratchCopy {
  const path = mkdtempSync(join(tmpdir(), "softbid-store-"));
  const remove = () => rmSync(path, { recursive: true, force: true });
  try {
    for (const name of existsSync(store) ? readdirSync(store) : []) {
      // Tables are most of a store and never change. Windows lets few users make links.
      if (name.endsWith(".ldb") && process.platform !== "win32") symlinkSync(resolve(store, name), join(path, name));
      // A plain copy would keep the file's read-only mode.
      else writeFileSync(join(path, name), readFileSync(join(store, name)));
    }
    return { path, remove };
  } catch (error) {
    remove();
    throw error;
  }
}
