/** Subscriptions that take reading: to one transaction, or to one account. */
import { type Caller, ErrorCode, RpcError, type StatusView, type Watcher } from "@softbid/client/rpc";
import type { Call } from "./dispatch.ts";

export interface Watch {
  readonly watcher: Watcher<unknown>;
  tell(news: unknown): void;
  /** It cannot go on, and is to be removed. */
  fail(error: RpcError): void;
}

/**
 * Looks at one after another, through the same methods as any reader. So together they cost the node no more than one
 * client that asks without pause, and under load their news is later, and skips no receipt.
 */
export class Watching {
  readonly #node: Caller;
  readonly #all = new Set<Watch>();
  /** In the order of their turns. */
  readonly #due = new Set<Watch>();
  #status: Promise<StatusView> | undefined;
  #isLooking = false;

  constructor(call: Call) {
    this.#node = { call: (method, ...[params]) => call(method, params ?? {}) } as Caller;
  }

  add(watch: Watch): void {
    this.#all.add(watch);
    this.#lookAt([watch]);
  }

  remove(watch: Watch): void {
    this.#all.delete(watch);
    this.#due.delete(watch);
  }

  /** Call after each block and each revert. */
  refresh(): void {
    this.#lookAt(this.#all);
  }

  #lookAt(watches: Iterable<Watch>): void {
    this.#status = undefined;
    for (const watch of watches) this.#due.add(watch);
    if (!this.#isLooking) void this.#lookAtDue();
  }

  async #lookAtDue(): Promise<void> {
    this.#isLooking = true;
    // A set's iterator reaches what is added meanwhile.
    for (const watch of this.#due) {
      this.#due.delete(watch);
      await this.#look(watch).catch((error) => this.#onError(watch, error));
    }
    this.#isLooking = false;
  }

  async #look(watch: Watch): Promise<void> {
    this.#status ??= this.#node.call("status");
    const { news, hasMore } = await watch.watcher.look(this.#node, await this.#status);
    if (!this.#all.has(watch)) return;
    for (const each of news) watch.tell(each);
    if (hasMore) this.#due.add(watch);
  }

  #onError(watch: Watch, error: Error): void {
    this.#status = undefined;
    const fault = error instanceof RpcError ? error : new RpcError(ErrorCode.internal, error.message);
    if (this.#all.has(watch)) watch.fail(fault);
  }
}
