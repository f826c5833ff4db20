import type { Cheat } from "@softbid/client/rpc";

export type Misbehaviour = Omit<Cheat, "validator">;

export const DEFAULT_SHARE = 0.3;

/** Rounded down, but not past a whole number that a decimal share only misses in binary, as 0.29 × 100 does. */
export function countOfShare(share: number, total: number): number {
  return Math.floor(share * total + 1e-9);
}
