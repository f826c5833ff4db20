import type { Pace } from "../sync/pace.ts";

/** Blocks come after each block time, or only as the `mine` method asks. */
export class MiningPace implements Pace {
  blockTimeMs: number;
  leastWindowMs = 0;
  readonly manual: boolean;
  /** In manual mode, the last height asked for. */
  mineUntil = 0;
  #votedMs: number | undefined;

  constructor(blockTimeMs: number, manual: boolean) {
    this.blockTimeMs = manual ? 0 : blockTimeMs;
    this.manual = manual;
  }

  setBlockTime(blockTimeMs: number): void {
    this.#votedMs = blockTimeMs;
    if (!this.manual) this.blockTimeMs = blockTimeMs;
  }

  /** At a start, or after a snapshot. A block time that the operator chose outranks the chain's, until the next vote on it. */
  resume(genesisMs: number, chainMs: number): void {
    if (this.blockTimeMs === (this.#votedMs ?? genesisMs)) this.setBlockTime(chainMs);
  }

  /** One validator's statement is the others' cue, so asking any of them for a block is enough. */
  allows(height: number, othersHaveBegun: boolean): boolean {
    return !this.manual || height <= this.mineUntil || othersHaveBegun;
  }
}
