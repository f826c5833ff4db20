import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromHex, type Hex, sha256, toHex } from "@softbid/crypto";
import { Level } from "level";
import { writeFileDurably } from "../files/durable-file.ts";
import { DamagedStoreError, explainStoreFault, FolderInUseError, StoreError } from "./errors.ts";

export const STORE_FORMAT = 1;
/** A plain file, since LevelDB rewrites parts of any folder that it opens, and a refused store must stay untouched. */
const LABEL_FILE = "softbid-store.json";
const CHECKSUM_BYTES = 4;

export type Database = Level<Uint8Array, Uint8Array>;

/** Throws if the store at `path` is not one that this release may open for this chain. */
export function checkLabel(path: string, genesisHash: Hex): void {
  const file = join(path, LABEL_FILE);
  if (!existsSync(file)) {
    if (existsSync(join(path, "CURRENT"))) throw new DamagedStoreError(path, `${LABEL_FILE} is missing`);
    return;
  }
  let label: { format?: unknown; genesisHash?: unknown } | null;
  try {
    label = JSON.parse(readFileSync(file, "utf8"));
  } catch {
    label = null;
  }
  if (typeof label?.format !== "number") throw new DamagedStoreError(path, `${LABEL_FILE} cannot be read`);
  if (label.format !== STORE_FORMAT) {
    throw new StoreError(
      `${path} has store format ${label.format}, and this release reads ${STORE_FORMAT}. Upgrade softbid.`,
    );
  }
  if (label.genesisHash !== genesisHash) {
    throw new StoreError(
      `${path} holds a chain with another genesis. Restore its genesis.json, or use an empty --dir.`,
    );
  }
}

export async function openDatabase(path: string, genesisHash: Hex): Promise<Database> {
  try {
    checkLabel(path, genesisHash);
    if (!existsSync(join(path, LABEL_FILE))) {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      writeFileDurably(join(path, LABEL_FILE), `${JSON.stringify({ format: STORE_FORMAT, genesisHash })}\n`);
    }
    const database: Database = new Level(path, {
      keyEncoding: "view",
      valueEncoding: "view",
      // Open tables are mapped into memory, so this is what keeps a long chain's footprint level.
      maxOpenFiles: 74,
    });
    await database.open();
    return database;
  } catch (error) {
    const isLocked = ((error as Error).cause as { code?: string } | undefined)?.code === "LEVEL_LOCKED";
    throw isLocked ? new FolderInUseError(dirname(path)) : explainStoreFault(path, error);
  }
}

/** LevelDB does not check its own checksums on a read, so records carry one of ours. */
export function withChecksum(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([fromHex(sha256(bytes).slice(0, 2 * CHECKSUM_BYTES)), bytes]);
}

export function withoutChecksum(database: Database, stored: Uint8Array): Uint8Array {
  const bytes = stored.subarray(CHECKSUM_BYTES);
  if (stored.length < CHECKSUM_BYTES || !sha256(bytes).startsWith(toHex(stored.subarray(0, CHECKSUM_BYTES)))) {
    throw new DamagedStoreError(database.location, "a record fails its checksum");
  }
  return bytes;
}
