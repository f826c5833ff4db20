import type { Refusal } from "@softbid/client/rpc";
import type { Pace } from "../sync/pace.ts";

const MAX_MADE_UP_MS = 2000;

/** A pace with the switches that a devnet and the `mine` method turn. */
export class DevnetPace implements Pace {
  readonly #blockTimeMs: number;
  readonly #leastWindowMs: number;
  readonly manual: boolean;
  /** In manual mode, the last height asked for. */
  mineUntil = 0;
  /** No block can pass this height without a quorum's statements, so a devnet uses it to stop all nodes together. */
  haltAfter = Number.POSITIVE_INFINITY;
  /** The node is only settling the open auctions. It takes no commitments from clients, and waits for nothing but reveals. */
  closing = false;

  constructor(blockTimeMs: number, manual: boolean, leastWindowMs = 0) {
    this.#leastWindowMs = leastWindowMs;
    this.#blockTimeMs = manual ? 0 : blockTimeMs;
    this.manual = manual;
  }

  get blockTimeMs(): number {
    return this.closing ? 0 : this.#blockTimeMs;
  }

  get refusal(): Refusal | undefined {
    return this.closing ? { reason: "stopping", message: "the devnet is stopping. Start it again first." } : undefined;
  }

  /** Bidders count on the block time to reveal in, so the window makes up for some of what closing skips. */
  get leastWindowMs(): number {
    return this.closing ? Math.min(this.#blockTimeMs, MAX_MADE_UP_MS) : this.#leastWindowMs;
  }

  /** One validator's statement is the others' cue, so asking any of them for a block is enough. */
  allows(height: number, othersHaveBegun: boolean): boolean {
    return height <= this.haltAfter && (!this.manual || this.closing || height <= this.mineUntil || othersHaveBegun);
  }
}
