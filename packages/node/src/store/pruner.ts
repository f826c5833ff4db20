import type { Chain } from "@softbid/chain";
import type { ChainStore } from "./chain-store.ts";

/** Three hold the open auctions, and the rest leave a wallet time to read its receipt. */
export const MIN_KEPT_BLOCKS = 8;
/** Anyone can claim to be catching up, so peers can hold back only so many. */
export const MAX_KEPT_FOR_PEERS = 4096;

export interface PrunerOptions {
  /** Without it, only what a snapshot has replaced is removed. */
  readonly keepBlocks?: number;
  /** The next block that each peer needs. */
  wantedByPeers(): readonly number[];
  onFault(error: Error): void;
}

/** Drops old blocks as new ones come, a batch at a time, between the chain's own writes. */
export class Pruner {
  readonly #chain: Chain;
  readonly #store: ChainStore;
  readonly #options: PrunerOptions;
  #height = 0;
  #working: Promise<void> | undefined;
  #isStopped = false;

  constructor(chain: Chain, store: ChainStore, options: PrunerOptions) {
    this.#chain = chain;
    this.#store = store;
    this.#options = options;
  }

  /** Call at the start, and for each block once it is on disk. Resolves when nothing is left to do. */
  advance(height: number): Promise<void> {
    this.#height = height;
    if (this.#isStopped) return Promise.resolve();
    this.#working ??= this.#work().catch(this.#options.onFault);
    return this.#working;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#working;
  }

  async #work(): Promise<void> {
    let height: number;
    do {
      height = this.#height;
      await this.#store.forgetBefore(await this.#oldestNeeded(height), this.#chain.governance);
      while (!this.#isStopped && (await this.#store.sweep()));
    } while (height !== this.#height && !this.#isStopped);
    this.#working = undefined;
  }

  async #oldestNeeded(height: number): Promise<number> {
    const { keepBlocks = Number.POSITIVE_INFINITY, wantedByPeers } = this.#options;
    const { earliest } = this.#store;
    const kept = height + 1 - Math.max(keepBlocks, MIN_KEPT_BLOCKS);
    if (kept <= earliest) return earliest;
    const withPacks = await this.#store.oldestPackIn(kept);
    const forPeers = wantedByPeers().filter((wanted) => wanted >= Math.max(earliest, kept - MAX_KEPT_FOR_PEERS));
    return Math.min(withPacks, ...forPeers);
  }
}
