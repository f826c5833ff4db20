import type { FinalBlock } from "@softbid/chain";
import type { Disk, SigningRecord } from "../replica/ports.ts";
import type { ChainStore } from "./chain-store.ts";
import { unlessPruned } from "./errors.ts";
import type { SigningStore } from "./signing-store.ts";

/** Joins the saves made while one write is under way into the next, so that many share the cost of a sync. */
export class LevelDisk implements Disk {
  readonly #chain: ChainStore;
  readonly #signing: SigningStore | undefined;
  readonly #onFault: (error: Error) => void;
  #blocks: FinalBlock[] = [];
  #record: SigningRecord | undefined;
  #callbacks: (() => void)[] = [];
  #lastWrite = Promise.resolve();

  constructor(chain: ChainStore, signing: SigningStore | undefined, onFault: (error: Error) => void) {
    this.#chain = chain;
    this.#signing = signing;
    this.#onFault = onFault;
  }

  saveBlock(final: FinalBlock, saved: () => void): void {
    this.#blocks.push(final);
    this.#enqueue(saved);
  }

  saveSigning(record: SigningRecord, saved: () => void): void {
    this.#record = record;
    this.#enqueue(saved);
  }

  loadBlocks(from: number, loaded: (encodedBlocks: Uint8Array[]) => void): void {
    unlessPruned(this.#chain.encodedBlocks(from))
      .then((blocks = []) => loaded(blocks))
      .catch(this.#onFault);
  }

  /** Resolves when every save so far is durable. After a failed write it rejects, and nothing more is written. */
  flushed(): Promise<void> {
    return this.#lastWrite;
  }

  #enqueue(saved: () => void): void {
    if (this.#callbacks.push(saved) > 1) return;
    this.#lastWrite = this.#lastWrite.then(() => this.#write());
    this.#lastWrite.catch(this.#onFault);
  }

  async #write(): Promise<void> {
    const [blocks, record, callbacks] = [this.#blocks, this.#record, this.#callbacks];
    [this.#blocks, this.#record, this.#callbacks] = [[], undefined, []];
    // Blocks go first. A signing record ahead of the chain would silence a lone validator for good.
    if (blocks.length > 0) await this.#chain.append(blocks);
    if (record) {
      const isDecided = record.height <= (blocks.at(-1)?.block.header.height ?? 0);
      await this.#signing?.save(
        isDecided ? { height: record.height, votes: record.votes, locked: record.locked } : record,
      );
    }
    for (const saved of callbacks) saved();
  }
}
