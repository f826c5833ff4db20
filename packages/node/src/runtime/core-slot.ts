import type { BlockSummary } from "@softbid/client/rpc";
import { pathsIn } from "../folder/layout.ts";
import { ChainStore } from "../store/chain-store.ts";
import { StoreError } from "../store/errors.ts";
import { type Core, type CoreSetup, openCore } from "./core.ts";

/** Holds a node's core. Calls that come while it is being replaced wait for the next one. */
export class CoreSlot {
  readonly #setup: CoreSetup;
  readonly #onBlock: (block: BlockSummary) => void;
  #core: Core;
  #isSuspended = false;
  #ready: PromiseWithResolvers<void> = Promise.withResolvers();
  #resuming: Promise<unknown> | undefined;

  constructor(setup: CoreSetup, first: Core, onBlock: (block: BlockSummary) => void) {
    this.#setup = setup;
    this.#onBlock = onBlock;
    this.#core = first;
    first.announcer.on("block", onBlock);
    this.#ready.resolve();
  }

  /** The latest, which is closed while the slot is suspended. */
  get core(): Core {
    return this.#core;
  }

  async use<T>(work: (core: Core) => T | Promise<T>): Promise<T> {
    if (this.#isSuspended) await this.#ready.promise;
    const core = this.#core;
    try {
      return await work(core);
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
      // The store was closed under it.
      if (this.#isSuspended || core !== this.#core) return this.use(work);
      // The reply goes out first.
      setImmediate(this.#setup.onFault, error);
      throw error;
    }
  }

  /** Lets go of the peers and the stores. */
  async suspend(): Promise<void> {
    if (!this.#isSuspended) this.#ready = Promise.withResolvers();
    this.#isSuspended = true;
    await this.#resuming?.catch(() => {});
    await this.#core.close();
  }

  /** Carries on from whatever the folder holds now. A node that cannot is stopped. */
  async resume(): Promise<void> {
    this.#resuming = this.#reopen().catch((error) => {
      this.#setup.onFault(error);
      throw error;
    });
    await this.#resuming;
  }

  async #reopen(): Promise<void> {
    const { dir, rules } = this.#setup;
    this.#core = await openCore(this.#setup, await ChainStore.open(pathsIn(dir).chain, rules));
    this.#core.announcer.on("block", this.#onBlock);
    await this.#core.connect();
    this.#isSuspended = false;
    this.#ready.resolve();
  }
}
