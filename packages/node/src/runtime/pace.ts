import type { Pace } from "../sync/pace.ts";

/** Blocks come after each block time, or only as the `mine` method asks. */
export class MiningPace implements Pace {
  blockTimeMs: number;
  leastWindowMs = 0;
  readonly manual: boolean;
  /** In manual mode, the last height asked for. */
  mineUntil = 0;

  constructor(blockTimeMs: number, manual: boolean) {
    this.blockTimeMs = manual ? 0 : blockTimeMs;
    this.manual = manual;
  }

  setBlockTime(blockTimeMs: number): void {
    if (!this.manual) this.blockTimeMs = blockTimeMs;
  }

  /** One validator's statement is the others' cue, so asking any of them for a block is enough. */
  allows(height: number, othersHaveBegun: boolean): boolean {
    return !this.manual || height <= this.mineUntil || othersHaveBegun;
  }
}
