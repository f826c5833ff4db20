import type { Hex } from "./hex.ts";

export const BEACON_KEY_BYTES = 48;
export const BEACON_BYTES = 96;

export interface BeaconShare {
  readonly index: number;
  readonly share: Hex;
}

export interface DealtBeacon {
  readonly groupKey: Hex;
  readonly members: readonly { readonly secretKey: Hex; readonly publicKey: Hex }[];
}

/** Threshold BLS on BLS12-381. Any `threshold` valid shares combine into the same signature, and fewer tell nothing. */
export interface BeaconScheme {
  /**
   * The dealer sees the group's secret and drops it on return. Nothing proves that to anyone else.
   * Whoever knows `entropy`, which replaces the system's randomness, can predict every signature.
   */
  deal(members: number, threshold: number, entropy?: (index: number) => Hex): DealtBeacon;
  signShare(digest: Hex, secretKey: Hex): Hex;
  /** Checks a share against its member's key, or a combined signature against the group's. Never throws. */
  verify(signature: Hex, digest: Hex, publicKey: Hex): boolean;
  /** Whether `verify` holds for each, in a fraction of the time. A bad share slips through once in 2^64 tries. */
  verifyAll?(digest: Hex, signed: readonly { readonly share: Hex; readonly publicKey: Hex }[]): boolean;
  combine(shares: readonly BeaconShare[]): Hex;
}
