import type { Network, PeerId } from "./ports.ts";

/** Reached only if the disk stalls. Peers ask again for whatever is dropped. */
const MAX_WAITING_MESSAGES = 10_000;

/**
 * Holds back each message until every earlier save is durable. So the replica can run ahead of the disk, and still
 * nobody ever sees a signature that a crash could make it forget.
 */
export class Outbox<Message> {
  readonly #network: Network<Message>;
  readonly #peers: ReadonlyMap<PeerId, unknown>;
  readonly #waiting: { afterSaves: number; action: () => void }[] = [];
  #started = 0;
  #finished = 0;

  constructor(network: Network<Message>, peers: ReadonlyMap<PeerId, unknown>) {
    this.#network = network;
    this.#peers = peers;
  }

  save(write: (saved: () => void) => void): void {
    this.#started++;
    write(() => {
      this.#finished++;
      while (this.#waiting.length > 0 && this.#waiting[0].afterSaves <= this.#finished) this.#waiting.shift()?.action();
    });
  }

  whenSaved(action: () => void): void {
    if (this.#finished === this.#started && this.#waiting.length === 0) action();
    else this.#waiting.push({ afterSaves: this.#started, action });
  }

  send(peers: readonly PeerId[], message: Message): void {
    if (peers.length === 0 || this.#waiting.length >= MAX_WAITING_MESSAGES) return;
    this.whenSaved(() => this.#network.send(peers, message));
  }

  broadcast(message: Message): void {
    this.send([...this.#peers.keys()], message);
  }
}
