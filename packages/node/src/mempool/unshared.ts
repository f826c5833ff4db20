import type { Commitment, Reveal } from "@softbid/chain";

type Item = Commitment | Reveal;

/** Only what comes by gossip goes on to other peers when it is accepted. */
export type Route = "gossip" | "direct";

/**
 * Items that a node holds but has never passed on. They are still news when a client or the gossip brings them. Otherwise
 * a peer that raced ahead with a direct copy could stop the gossip here, and cost a bidder its place or its deposit.
 */
export class Unshared {
  readonly #copies = new WeakSet<Item>();
  readonly #heldCopyOf: (item: Item) => Item | undefined;

  constructor(heldCopyOf: (item: Item) => Item | undefined) {
    this.#heldCopyOf = heldCopyOf;
  }

  isShared(item: Item): boolean {
    const held = this.#heldCopyOf(item);
    return held !== undefined && !this.#copies.has(held);
  }

  wouldShare(batch: readonly Item[], route: Route): boolean {
    return route === "gossip" && batch.some((item) => this.#copies.has(this.#heldCopyOf(item) ?? item));
  }

  noteAccepted(batch: readonly Item[], unseen: readonly Item[], route: Route): void {
    if (route === "gossip") this.noteShared(batch);
    else for (const item of unseen) this.#copies.add(item);
  }

  noteShared(batch: readonly Item[]): void {
    for (const item of batch) this.#copies.delete(this.#heldCopyOf(item) ?? item);
  }
}
