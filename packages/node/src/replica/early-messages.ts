import { itemCountOf } from "./messages.ts";
import type { Delivery, PeerId } from "./ports.ts";

export const MAX_HEIGHTS_EARLY = 2;
/** Per peer, in items: room for a full block beside its own gossip. */
const MAX_EARLY_WEIGHT = 150_000;
/** Across peers: about 500 MB. All of them at their own limit would fill the heap. */
const MAX_TOTAL_WEIGHT = 1_000_000;
const MESSAGE_WEIGHT = 20;

/** Messages for heights that this node has not reached, which cannot be checked until it has. */
export class EarlyMessages {
  #waiting: Delivery[] = [];
  readonly #weights = new Map<PeerId, number>();

  /** False if the peer has used up its room. */
  keep(delivery: Delivery): boolean {
    const weight = (this.#weights.get(delivery.peer) ?? 0) + MESSAGE_WEIGHT + itemCountOf(delivery.message);
    if (weight > MAX_EARLY_WEIGHT) return false;
    this.#weights.set(delivery.peer, weight);
    this.#waiting.push(delivery);
    this.#evictIfFull();
    return true;
  }

  takeAll(): Delivery[] {
    const deliveries = this.#waiting;
    this.#waiting = [];
    this.#weights.clear();
    return deliveries;
  }

  forget(peer: PeerId): void {
    this.#waiting = this.#waiting.filter((delivery) => delivery.peer !== peer);
    this.#weights.delete(peer);
  }

  /** The peer that holds the most loses it all, so that a few cannot shut out the rest. */
  #evictIfFull(): void {
    const weights = [...this.#weights];
    if (weights.reduce((total, [, weight]) => total + weight, 0) <= MAX_TOTAL_WEIGHT) return;
    const [heaviest] = weights.reduce((most, next) => (next[1] > most[1] ? next : most));
    this.forget(heaviest);
  }
}
