import type { PeerId } from "../sync/ports.ts";
import { BAN_MS, MAX_BANS } from "./limits.ts";

export class Bans {
  readonly #untilMs = new Map<PeerId, number>();

  has(peer: PeerId): boolean {
    return performance.now() < (this.#untilMs.get(peer) ?? 0);
  }

  add(peer: PeerId): void {
    this.#untilMs.delete(peer);
    this.#untilMs.set(peer, performance.now() + BAN_MS);
    if (this.#untilMs.size > MAX_BANS) this.#untilMs.delete([...this.#untilMs.keys()][0]);
  }
}
