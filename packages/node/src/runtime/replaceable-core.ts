import { RpcError } from "@softbid/client/rpc";
import { pathsIn } from "../folder/layout.ts";
import { ChainStore } from "../store/chain-store.ts";
import { StoreError } from "../store/errors.ts";
import { ChainClosedError } from "./announcer.ts";
import type { Core, CoreSetup } from "./core.ts";

type Open = (store: ChainStore) => Promise<Core>;

/** Lets a devnet's revert, or a snapshot, put a new core behind a node's RPC server. Calls that come meanwhile wait for it. */
export class ReplaceableCore implements Core {
  readonly #setup: CoreSetup;
  readonly #open: Open;
  #core: Core;
  #reopened: PromiseWithResolvers<void> | undefined;
  #reopening: Promise<unknown> | undefined;

  constructor(setup: CoreSetup, first: Core, open: Open) {
    this.#setup = setup;
    this.#core = first;
    this.#open = open;
  }

  get replica(): Core["replica"] {
    return this.#core.replica;
  }

  get network(): Core["network"] {
    return this.#core.network;
  }

  get metrics(): Core["metrics"] {
    return this.#core.metrics;
  }

  async call(method: string, params: unknown): Promise<unknown> {
    if (this.#reopened) await this.#reopened.promise;
    const core = this.#core;
    try {
      return await core.call(method, params);
    } catch (error) {
      const wasClosed = this.#reopened !== undefined || core !== this.#core;
      if (wasClosed && error instanceof StoreError) return this.call(method, params);
      if (wasClosed && error instanceof ChainClosedError) {
        throw new RpcError(
          error.code,
          "the chain was reverted or replaced, or the node stopped, before those blocks came. Ask again.",
        );
      }
      throw error;
    }
  }

  connect(): Promise<void> {
    return this.#core.connect();
  }

  /** Lets go of the peers and the stores. */
  async close(): Promise<void> {
    this.#reopened ??= Promise.withResolvers();
    await this.#reopening;
    await this.#core.close();
  }

  /** Carries on from whatever the folder holds now. A node that cannot is stopped. */
  reopen(): Promise<void> {
    const reopening = this.#replace();
    this.#reopening = reopening.catch(this.#setup.onFault);
    return reopening;
  }

  async #replace(): Promise<void> {
    const { dir, rules } = this.#setup;
    this.#core = await this.#open(await ChainStore.open(pathsIn(dir).chain, rules));
    await this.#core.connect();
    this.#reopened?.resolve();
    this.#reopened = undefined;
  }
}
