import type { StoredBlock } from "../store/records.ts";

/** The blocks of the open auctions. */
const HEAD_BLOCKS = 3;
/** A bid that has stood is read from five. */
const OLDER_BLOCKS = 5;

/** Decoded blocks. The newest are kept apart, so that a client who reads old ones cannot make a bidder wait. */
export class BlockCache {
  readonly #load: (height: number) => Promise<StoredBlock>;
  readonly #head: () => number;
  /** The least recently used comes first. */
  readonly #blocks = new Map<number, Promise<StoredBlock>>();

  constructor(load: (height: number) => Promise<StoredBlock>, head: () => number) {
    this.#load = load;
    this.#head = head;
  }

  get(height: number): Promise<StoredBlock> {
    const stored = this.#blocks.get(height) ?? this.#load(height);
    this.set(height, stored);
    return stored;
  }

  set(height: number, stored: Promise<StoredBlock>): void {
    this.#blocks.delete(height);
    this.#blocks.set(height, stored);
    const older = [...this.#blocks.keys()].filter((kept) => kept <= this.#head() - HEAD_BLOCKS);
    for (const stale of older.slice(0, -OLDER_BLOCKS)) this.#blocks.delete(stale);
  }
}
