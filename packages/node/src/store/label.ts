import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hexSchema } from "@softbid/chain";
import { writeFileDurably } from "@softbid/client/files";
import type { Hex } from "@softbid/crypto";
import * as z from "zod";
import { DamagedStoreError, StoreError } from "./errors.ts";

const WHOLE_FORMAT = 1;
/** Of a chain store that lacks its first blocks, which an earlier release would take for damage. */
export const PRUNED_FORMAT = 2;
/** A plain file, since LevelDB rewrites parts of any folder that it opens, and a refused store must stay untouched. */
const LABEL_FILE = "softbid-store.json";
/** Nothing is assumed of a later format but its number. */
const labelSchema = z.union([
  z.object({ format: z.literal([WHOLE_FORMAT, PRUNED_FORMAT]), genesisHash: hexSchema(32) }),
  z.object({ format: z.int().gt(PRUNED_FORMAT) }),
]);

function readLabel(path: string): z.output<typeof labelSchema> {
  const text = readFileSync(join(path, LABEL_FILE), "utf8");
  try {
    return labelSchema.parse(JSON.parse(text));
  } catch {
    throw new DamagedStoreError(path, `${LABEL_FILE} cannot be read`);
  }
}

/** False if there is no store at `path` yet. Throws if there is one that this release may not open for this chain. */
export function checkLabel(path: string, genesisHash: Hex): boolean {
  if (!existsSync(join(path, LABEL_FILE))) {
    if (!["CURRENT", "LOCK"].some((name) => existsSync(join(path, name)))) return false;
    throw new DamagedStoreError(path, `${LABEL_FILE} is missing`);
  }
  const label = readLabel(path);
  if (!("genesisHash" in label)) {
    throw new StoreError(
      `${path} has store format ${label.format}, and this release reads up to ${PRUNED_FORMAT}. Upgrade softbid.`,
    );
  }
  if (label.genesisHash !== genesisHash) {
    throw new StoreError(
      `${path} holds a chain with another genesis. Restore its genesis.json, or use an empty --dir.`,
    );
  }
  return true;
}

export function writeLabel(path: string, genesisHash: Hex, format = WHOLE_FORMAT): void {
  writeFileDurably(join(path, LABEL_FILE), `${JSON.stringify({ format, genesisHash })}\n`);
}
