import { CERTIFIED_BLOCK, type FinalBlock, type Snapshot } from "@softbid/chain";
import { snapshotOf } from "@softbid/chain/testing";
import type { Disk, SigningRecord } from "../ports.ts";

/** Few, so that even a short chain takes several replies. */
const BLOCKS_PER_REPLY = 3;

/** A disk on which each operation waits, in order, until `schedule` runs it. */
export class MemoryDisk implements Disk {
  blocks: FinalBlock[] = [];
  signing: SigningRecord | undefined;
  readonly #schedule: (finish: () => void) => void;
  #pending: { write?: () => void; done: () => void }[] = [];

  constructor(schedule: (finish: () => void) => void) {
    this.#schedule = schedule;
  }

  get pendingCount(): number {
    return this.#pending.length;
  }

  saveBlock(final: FinalBlock, saved: () => void): void {
    this.#enqueue(saved, () => this.blocks.push(final));
  }

  saveSigning(record: SigningRecord, saved: () => void): void {
    this.#enqueue(saved, () => {
      this.signing = record;
    });
  }

  loadBlocks(from: number, loaded: (encodedBlocks: Uint8Array[]) => void): void {
    const read = () => this.blocks.slice(from - 1, from - 1 + BLOCKS_PER_REPLY);
    this.#enqueue(() => loaded(read().map(({ block, certificate }) => CERTIFIED_BLOCK.encode({ block, certificate }))));
  }

  /** The first `kept` pending operations reach the disk, but none calls back. */
  crash(kept: number): void {
    for (const { write } of this.#pending.slice(0, kept)) write?.();
    this.#pending = [];
  }

  snapshot(): Snapshot | undefined {
    return snapshotOf(this.blocks);
  }

  #enqueue(done: () => void, write?: () => void): void {
    const pending = this.#pending;
    pending.push({ write, done });
    this.#schedule(() => {
      const operation = pending === this.#pending ? pending.shift() : undefined;
      operation?.write?.();
      operation?.done();
    });
  }
}
