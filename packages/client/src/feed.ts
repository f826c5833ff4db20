import type { NodeLink } from "./ports.ts";
import type { StatusView } from "./views.ts";

const feeds = new WeakMap<NodeLink, Feed>();

/** News of one node, for all who follow it. They share a subscription, as a node allows only so many. */
export class Feed {
  readonly #node: NodeLink;
  readonly #listeners = new Set<() => void>();
  #unsubscribe: (() => void) | undefined;
  #status: Promise<StatusView> | undefined;

  static of(node: NodeLink): Feed {
    const feed = feeds.get(node) ?? new Feed(node);
    feeds.set(node, feed);
    return feed;
  }

  private constructor(node: NodeLink) {
    this.#node = node;
  }

  /** Shares a call that is under way, unless there has been news since it began. */
  status(): Promise<StatusView> {
    this.#status ??= this.#node.call("status").finally(() => {
      this.#status = undefined;
    });
    return this.#status;
  }

  listen(onNews: () => void): void {
    this.#listeners.add(onNews);
    this.#unsubscribe ??= this.#node.subscribe(() => {
      this.#status = undefined;
      for (const listener of this.#listeners) listener();
    });
  }

  leave(onNews: () => void): void {
    this.#listeners.delete(onNews);
    if (this.#listeners.size > 0) return;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
