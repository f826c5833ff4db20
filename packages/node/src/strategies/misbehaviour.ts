export const MISBEHAVIOURS = ["drop-reveals", "ignore-commitments", "fake-bids", "double-sign"] as const;

export interface Misbehaviour {
  readonly kind: (typeof MISBEHAVIOURS)[number];
  /** From 0 to 1. Double-signing has no share. */
  readonly share: number;
}

/** Rounded down, but not past a whole number that a decimal share only misses in binary, as 0.29 × 100 does. */
export function countOfShare(share: number, total: number): number {
  return Math.floor(share * total + 1e-9);
}
