import { readFile } from "node:fs/promises";

/** `dist`, seen from a bundled chunk, and from this source file. */
const FOLDERS = ["../", "../../../../dist/"];

/** Nothing if the package has not been built. */
export async function builtFile(path: string): Promise<Buffer | undefined> {
  for (const folder of FOLDERS) {
    const body = await readFile(new URL(folder + path, import.meta.url)).catch(() => undefined);
    if (body) return body;
  }
  return undefined;
}
