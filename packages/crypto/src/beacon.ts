import type { Hex } from "./hex.ts";

export const BEACON_KEY_BYTES = 48;
export const BEACON_SECRET_BYTES = 32;
export const BEACON_BYTES = 96;

export interface BeaconShare {
  readonly index: number;
  readonly share: Hex;
}

export interface DealtBeacon {
  readonly groupKey: Hex;
  readonly members: readonly { readonly secretKey: Hex; readonly publicKey: Hex }[];
}

/** The arithmetic of Pedersen's key generation, in which every member deals and the key is the sum. Members are indices. */
export interface KeyGenerationScheme {
  /** A random polynomial's commitments, and its value for each member. `entropy` replaces the system's randomness. */
  contribute(
    members: readonly number[],
    threshold: number,
    entropy?: (index: number) => Hex,
  ): { readonly commitments: Hex[]; readonly shares: Hex[] };
  /** `sum` is empty at first. Nothing if any of those added is not a key. */
  addCommitments(sum: readonly Hex[], added: readonly Hex[]): Hex[] | undefined;
  /** The public keys that these members' shares must have. */
  memberKeys(commitments: readonly Hex[], members: readonly number[]): Hex[];
  /** Nothing if any is not a secret key. */
  addShares(shares: readonly Hex[]): { readonly secretKey: Hex; readonly publicKey: Hex } | undefined;
}

/** Threshold BLS on BLS12-381. Any `threshold` valid shares combine into the same signature, and fewer tell nothing. */
export interface BeaconScheme extends KeyGenerationScheme {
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
