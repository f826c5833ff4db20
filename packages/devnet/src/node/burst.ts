import { setTimeout as sleep } from "node:timers/promises";

/** Many short waits, rather than one long one, so that a stall of this process is not taken for silence. */
const TICK_MS = 2;
const QUIET_TICKS = 8;
const MAX_TICKS = 500;

/** Finds the end of a burst of commitments, so that bids sent together share an auction. */
export class Burst {
  #ticksLeft = 0;
  #coming: Promise<void> | undefined;

  /** True if this begins a burst. */
  extend(): boolean {
    this.#ticksLeft = QUIET_TICKS;
    if (this.#coming) return false;
    this.#coming = this.#tick();
    return true;
  }

  async ended(): Promise<void> {
    await this.#coming;
  }

  async #tick(): Promise<void> {
    for (let ticks = 0; this.#ticksLeft-- > 0 && ticks < MAX_TICKS; ticks++) await sleep(TICK_MS);
    this.#coming = undefined;
  }
}
