import { mkdirSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";
import { uint } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { Level } from "level";
import { DamagedStoreError, explainStoreFault, FolderInUseError } from "./errors.ts";
import { checkLabel, PRUNED_FORMAT, writeLabel } from "./label.ts";
import type { ScratchCopy } from "./scratch-copy.ts";
import { createWriteCount, noteWriteCount, readWriteCount } from "./write-count.ts";

const CHECKSUM_BYTES = 4;
const WRITES_KEY = Buffer.from("#writes");
export const WRITE_NUMBER = uint(6);

export type Put = (key: Uint8Array, value: Uint8Array) => void;
export type Entry = [key: Uint8Array, value: Uint8Array];

interface Range {
  readonly gte: Uint8Array;
  readonly lte: Uint8Array;
  readonly reverse?: boolean;
  readonly limit?: number;
}

/** When a process opens a LevelDB that it already holds, the failed attempt gives up the lock of the first. */
const heldByThisProcess = new Set<string>();

const checksumOf = (key: Uint8Array, value: Uint8Array) => crc32(value, crc32(key));

/** LevelDB, with the checks that its Node binding leaves off. Every fault is a `StoreError`. */
export class Database {
  readonly #path: string;
  readonly #copy: ScratchCopy | undefined;
  readonly #level: Level<Uint8Array, Uint8Array>;
  #writes = 0;
  #lastWrite: Promise<unknown> = Promise.resolve();

  /** With a copy, which it removes on closing, the store itself is only read. */
  static async open(path: string, genesisHash: Hex, copy?: ScratchCopy): Promise<Database> {
    const place = copy?.path ?? path;
    let database: Database | undefined;
    try {
      const exists = checkLabel(path, genesisHash);
      if (!exists) {
        mkdirSync(place, { recursive: true, mode: 0o700 });
        createWriteCount(place);
        writeLabel(place, genesisHash);
      }
      const notedWrites = exists ? readWriteCount(path) : 0;
      database = new Database(path, notedWrites === 0, copy);
      await database.#load(notedWrites);
      return database;
    } catch (error) {
      await database?.close();
      copy?.remove();
      throw explainStoreFault(path, error);
    }
  }

  private constructor(path: string, isNew: boolean, copy: ScratchCopy | undefined) {
    const location = realpathSync(copy?.path ?? path);
    if (heldByThisProcess.has(location)) throw new FolderInUseError(dirname(path));
    heldByThisProcess.add(location);
    this.#path = path;
    this.#copy = copy;
    this.#level = new Level(location, {
      keyEncoding: "view",
      valueEncoding: "view",
      // Otherwise LevelDB takes a store that lost one small file for a new one, and deletes the rest.
      createIfMissing: isNew,
      // Open tables are mapped into memory, so this is what keeps a long chain's footprint level.
      maxOpenFiles: 74,
      // Hashes and signatures do not compress.
      compression: false,
      // At the default of 4 MiB, every large block would start a compaction.
      writeBufferSize: 16 * 1024 * 1024,
    });
  }

  async close(): Promise<void> {
    await this.#level.close();
    heldByThisProcess.delete(this.#level.location);
    this.#copy?.remove();
  }

  get(key: Uint8Array): Promise<Uint8Array | undefined> {
    return this.#explained(async () => {
      const stored = await this.#level.get(key);
      return stored && this.#checked(key, stored);
    });
  }

  /** With `maxBytes`, it ends with the entry that takes it past that size. */
  entries(range: Range, maxBytes?: number): Promise<Entry[]> {
    return this.#explained(async () => {
      const iterator = this.#level.iterator({ ...range, highWaterMarkBytes: maxBytes });
      try {
        const entries = await (maxBytes ? iterator.nextv(range.limit ?? maxBytes) : iterator.all());
        return entries.map(([key, stored]): Entry => [key, this.#checked(key, stored)]);
      } finally {
        await iterator.close();
      }
    });
  }

  /** One synced batch, so that a crash leaves all of it or none. Writes go one at a time, in order. */
  write(fill: (put: Put, writeNumber: number) => void, removed: readonly Uint8Array[] = []): Promise<void> {
    const turn = this.#lastWrite;
    const written = this.#explained(async () => {
      await turn;
      const writeNumber = this.#writes + 1;
      const batch = this.#level.batch();
      const put: Put = (key, value) => {
        const stored = Buffer.allocUnsafe(CHECKSUM_BYTES + value.length);
        stored.writeUInt32BE(checksumOf(key, value));
        stored.set(value, CHECKSUM_BYTES);
        batch.put(key, stored);
      };
      for (const key of removed) batch.del(key);
      fill(put, writeNumber);
      put(WRITES_KEY, WRITE_NUMBER.encode(writeNumber));
      await batch.write({ sync: true });
      this.#writes = writeNumber;
      noteWriteCount(this.#path, writeNumber);
    });
    this.#lastWrite = written.catch(() => {});
    return written;
  }

  /** Call before the first write that an earlier release would misread. */
  markPruned(genesisHash: Hex): Promise<void> {
    return this.#explained(async () => writeLabel(this.#path, genesisHash, PRUNED_FORMAT));
  }

  /** LevelDB frees the space of removed records only when it happens to rewrite their tables, unless it is told to. */
  compact(first: Uint8Array, last: Uint8Array): Promise<void> {
    const level = this.#level as unknown as { compactRange(first: Uint8Array, last: Uint8Array): Promise<void> };
    return this.#explained(() => level.compactRange(first, last));
  }

  damaged(fault: string): DamagedStoreError {
    return new DamagedStoreError(this.#path, fault);
  }

  /** The number of the last write. */
  get writes(): number {
    return this.#writes;
  }

  async #load(notedWrites: number): Promise<void> {
    await this.#level.open();
    const stored = await this.get(WRITES_KEY);
    this.#writes = stored ? WRITE_NUMBER.decode(stored) : 0;
    if (this.#writes < notedWrites) throw this.damaged("its latest writes are missing");
  }

  #checked(key: Uint8Array, stored: Uint8Array): Uint8Array {
    const value = stored.subarray(CHECKSUM_BYTES);
    const view = new DataView(stored.buffer, stored.byteOffset, stored.length);
    if (stored.length >= CHECKSUM_BYTES && view.getUint32(0) === checksumOf(key, value)) return value;
    throw this.damaged("a record fails its checksum");
  }

  async #explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw explainStoreFault(this.#path, error);
    }
  }
}
