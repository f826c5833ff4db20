import type { Refusal } from "@softbid/client/rpc";

/** When a validator is willing to begin a height. It is read afresh each time, so wake the replica after a change. */
export interface Pace {
  /** The wait after a block, before the reveal window. */
  readonly blockTimeMs: number;
  /** The reveal window, if this is longer than the chain's own. */
  readonly leastWindowMs: number;
  /** Whether blocks wait to be asked for, and so must hold all that was sent before. */
  readonly manual: boolean;
  /** Why clients may send no new commitments, if they may not. */
  readonly refusal?: Refusal;
  /** Called when a vote has changed the chain's block time. */
  setBlockTime?(blockTimeMs: number): void;
  allows(height: number, othersHaveBegun: boolean): boolean;
}

export function steadyPace(blockTimeMs: number): Pace {
  const setBlockTime = (voted: number) => void Object.assign(pace, { blockTimeMs: voted });
  const pace = { blockTimeMs, leastWindowMs: 0, manual: false, allows: () => true, setBlockTime };
  return pace;
}
