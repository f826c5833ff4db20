import { createWriteStream, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";

/** A failure leaves the file as it was. A link stays a link, and a pipe or a device is written to as it is. */
export async function writeWhole(path: string, parts: AsyncIterable<string>): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return pipeline(parts, createWriteStream(path));
  const target = existing ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    await pipeline(parts, createWriteStream(temporary, { mode: existing?.mode }));
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
