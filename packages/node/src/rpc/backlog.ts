import type { Duplex } from "node:stream";
import { MAX_TOTAL_UNREAD_BYTES, MAX_UNREAD_BYTES } from "./limits.ts";

/** What it costs to queue a reply, however short. */
const OVERHEAD_BYTES = 256;

export interface Reply {
  /** Counts text as it is added. False once the client is gone, and there is no point in going on. */
  grow(bytes: number): boolean;
  sent(): void;
}

/** Bounds the replies that are being built or wait to be read, by cutting off clients that do not read them. */
export class Backlog {
  readonly #unread = new Map<Duplex, number>();
  #total = 0;

  track(connection: Duplex): void {
    this.#unread.set(connection, 0);
    connection.once("close", () => this.#forget(connection));
  }

  begin(connection: Duplex): Reply {
    let held = 0;
    return {
      grow: (bytes) => {
        // Checked before counting, so that one reply of any size gets through.
        if ((this.#unread.get(connection) ?? 0) > MAX_UNREAD_BYTES) this.#cutOff(connection);
        while (this.#total > MAX_TOTAL_UNREAD_BYTES) this.#cutOff(this.#slowest());
        held += bytes + OVERHEAD_BYTES;
        return this.#add(connection, bytes + OVERHEAD_BYTES);
      },
      sent: () => void this.#add(connection, -held),
    };
  }

  #add(connection: Duplex, bytes: number): boolean {
    const unread = this.#unread.get(connection);
    if (unread === undefined) return false;
    this.#unread.set(connection, unread + bytes);
    this.#total += bytes;
    return true;
  }

  #slowest(): Duplex {
    return [...this.#unread].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
  }

  #cutOff(connection: Duplex): void {
    this.#forget(connection);
    connection.destroy();
  }

  #forget(connection: Duplex): void {
    this.#total -= this.#unread.get(connection) ?? 0;
    this.#unread.delete(connection);
  }
}
