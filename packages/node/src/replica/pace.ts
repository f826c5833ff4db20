const MAX_MADE_UP_MS = 2000;

/** When this validator is willing to begin a height. */
export class Pace {
  readonly blockTimeMs: number;
  /** Whether blocks wait to be asked for. */
  readonly manual: boolean;
  /** In manual mode, the last height asked for. */
  mineUntil = 0;
  /** No block can pass this height without a quorum's statements, so a devnet uses it to stop all nodes together. */
  haltAfter = Number.POSITIVE_INFINITY;
  /** The node is only settling the open auctions. It takes no commitments from clients, and waits for nothing but reveals. */
  closing = false;

  constructor(blockTimeMs: number, manual: boolean) {
    this.blockTimeMs = manual ? 0 : blockTimeMs;
    this.manual = manual;
  }

  /** Bidders count on the block time to reveal in, so the window makes up for some of what closing skips. */
  get leastWindowMs(): number {
    return this.closing ? Math.min(this.blockTimeMs, MAX_MADE_UP_MS) : 0;
  }

  /** One validator's statement is the others' cue, so asking any of them for a block is enough. */
  allows(height: number, othersHaveBegun: boolean): boolean {
    return height <= this.haltAfter && (!this.manual || this.closing || height <= this.mineUntil || othersHaveBegun);
  }
}
