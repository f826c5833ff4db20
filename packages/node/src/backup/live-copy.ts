/**
 * Copies a folder that a node is writing to, as it was at one instant: what a kill at that instant would have left.
 * Both engines' stores are LevelDB, whose tables never change once its manifest names them. Every other file only
 * grows, or is small. So an open file and a length fix its contents, and the slow part can come after the instant.
 */
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, rmSync, type Stats, statSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { writeCopy } from "./files.ts";

/** It copies tables until no more than this many are left, and then holds those open. */
const MAX_OPEN_TABLES = 128;
/** A file of up to this size may be rewritten in place, so it is read at once. */
const SMALL_BYTES = 4096;
const MAX_TRIES = 1000;
const RETRY_MS = 10;

const isTable = (name: string) => name.endsWith(".ldb");
const isManifest = (name: string) => /^(MANIFEST-|CURRENT)/.test(basename(name));
/** Locks, LevelDB's own notes, and files on their way to being renamed. */
const isPassing = (name: string) => /^(LOCK|LOG|LOG\.old|write-file-atomic-.*|.*\.(db)?tmp)$/.test(basename(name));
const stampOf = ({ ino, size, mtimeMs }: Stats) => `${ino} ${size} ${mtimeMs}`;

/** By each file's path within the folder. */
type Stamps = Map<string, string>;

interface Pinned {
  readonly name: string;
  readonly stats: Stats;
  readonly descriptor: number;
  readonly contents?: Buffer;
}

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** It follows links, since a store may have been moved to another disk. */
export function filesIn(dir: string, names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (isPassing(name)) return [];
    const path = join(dir, name);
    const stats = isTable(name) ? undefined : statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return isTable(name) || stats?.isFile() ? name : [];
    const inside = unlessGone(() => readdirSync(path)) ?? [];
    return filesIn(
      dir,
      inside.sort().map((inner) => `${name}/${inner}`),
    );
  });
}

export class LiveCopy {
  readonly #dir: string;
  readonly #roots: readonly string[];
  readonly #to: string;
  readonly #copied: Stamps = new Map();
  readonly #onBytes: (bytes: number) => void;
  #pinned: Pinned[] = [];

  /** `roots` are the files and folders to take, if they exist. */
  constructor(dir: string, roots: readonly string[], to: string, onBytes: (bytes: number) => void) {
    this.#dir = dir;
    this.#roots = roots;
    this.#to = to;
    this.#onBytes = onBytes;
  }

  async run(): Promise<void> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      if (await this.#attempt().finally(() => this.#release())) return;
      await sleep(RETRY_MS);
    }
    throw new Error(`${this.#dir} changes too fast to copy. Try again once the node has caught up, or stop it first.`);
  }

  async #attempt(): Promise<boolean> {
    const manifests = this.#stamps(this.#files().filter(isManifest));
    const tables = this.#stamps(this.#files().filter(isTable));
    const missing = [...tables.keys()].filter((name) => this.#copied.get(name) !== tables.get(name));
    if (missing.length > MAX_OPEN_TABLES) {
      for (const name of missing) {
        await this.#copyAll(this.#pin([name]));
        this.#release();
      }
      return false;
    }

    const newTables = this.#pin(missing);
    const others = this.#pin(this.#files().filter((name) => !isTable(name)));
    // If nothing changed between two looks, there was an instant at which all of it was so.
    const now = this.#stamps(this.#files().filter((name) => !isTable(name)));
    const isStill =
      isDeepStrictEqual(now, new Map(others.map(({ name, stats }) => [name, stampOf(stats)]))) &&
      isDeepStrictEqual(manifests, new Map([...now].filter(([name]) => isManifest(name))));
    await this.#copyAll(newTables);
    if (!isStill) return false;
    for (const name of this.#copied.keys()) if (!tables.has(name)) rmSync(join(this.#to, name));
    await this.#copyAll(others);
    return true;
  }

  #files(): string[] {
    return filesIn(this.#dir, this.#roots);
  }

  #stamps(names: readonly string[]): Stamps {
    const stamps: Stamps = new Map();
    for (const name of names) {
      const stats = statSync(join(this.#dir, name), { throwIfNoEntry: false });
      if (stats) stamps.set(name, stampOf(stats));
    }
    return stamps;
  }

  #pin(names: readonly string[]): Pinned[] {
    return names.flatMap((name) => {
      const descriptor = unlessGone(() => openSync(join(this.#dir, name), "r"));
      if (descriptor === undefined) return [];
      const stats = fstatSync(descriptor);
      const pinned = {
        name,
        stats,
        descriptor,
        ...(stats.size <= SMALL_BYTES && { contents: readFileSync(descriptor) }),
      };
      this.#pinned.push(pinned);
      return pinned;
    });
  }

  async #copyAll(files: readonly Pinned[]): Promise<void> {
    for (const { name, stats, descriptor, contents } of files) {
      await writeCopy(join(this.#to, name), contents ?? { descriptor, size: stats.size });
      this.#copied.set(name, stampOf(stats));
      this.#onBytes(stats.size);
    }
  }

  #release(): void {
    for (const { descriptor } of this.#pinned) closeSync(descriptor);
    this.#pinned = [];
  }
}
