/** Shamir's scheme over a small field, in which a public key is its secret key with more zeros before it. */
import { BEACON_KEY_BYTES, BEACON_SECRET_BYTES, type Hex, type KeyGenerationScheme, sha256 } from "@softbid/crypto";

/** Small enough for a product to be exact. */
const PRIME = 2 ** 26 - 5;

const numberIn = (key: Hex): number => Number.parseInt(key.slice(-8), 16) % PRIME;
const publicKeyOf = (value: number): Hex => value.toString(16).padStart(2 * BEACON_KEY_BYTES, "0");
const secretKeyOf = (value: number): Hex => value.toString(16).padStart(2 * BEACON_SECRET_BYTES, "0");
const times = (a: number, b: number): number => (((a * b) % PRIME) + PRIME) % PRIME;

function valueFor(polynomial: readonly number[], member: number): number {
  return polynomial.reduceRight((value, coefficient) => (times(value, member + 1) + coefficient) % PRIME, 0);
}

function inverseOf(value: number): number {
  let inverse = 1;
  for (const bit of (PRIME - 2).toString(2)) inverse = times(times(inverse, inverse), bit === "1" ? value : 1);
  return inverse;
}

/** A public or secret key, moved along by this much. */
export function cheapSum(key: Hex, by: number): Hex {
  return ((numberIn(key) + times(by, 1)) % PRIME).toString(16).padStart(key.length, "0");
}

/** The group's key, if these are a quorum's. */
export function interpolateKeys(keys: readonly { readonly index: number; readonly key: Hex }[]): Hex {
  let sum = 0;
  for (const { index, key } of keys) {
    const others = keys.map((other) => other.index).filter((other) => other !== index);
    const above = others.reduce((product, other) => times(product, other + 1), numberIn(key));
    const below = others.reduce((product, other) => times(product, other - index), 1);
    sum = (sum + times(above, inverseOf(below))) % PRIME;
  }
  return publicKeyOf(sum);
}

export const CHEAP_KEY_GENERATION: KeyGenerationScheme = {
  contribute(members, threshold, entropy = (index) => sha256(Uint8Array.of(index))) {
    const polynomial = Array.from({ length: threshold }, (_, index) => numberIn(entropy(index)));
    return {
      commitments: polynomial.map(publicKeyOf),
      shares: members.map((member) => secretKeyOf(valueFor(polynomial, member))),
    };
  },
  addCommitments: (sum, added) =>
    added.every((key) => key === publicKeyOf(numberIn(key)))
      ? added.map((key, at) => publicKeyOf((numberIn(key) + numberIn(sum[at] ?? "0")) % PRIME))
      : undefined,
  memberKeys: (commitments, members) =>
    members.map((member) => publicKeyOf(valueFor(commitments.map(numberIn), member))),
  addShares(shares) {
    if (!shares.every((share) => share === secretKeyOf(numberIn(share)))) return undefined;
    const sum = shares.reduce((total, share) => (total + numberIn(share)) % PRIME, 0);
    return { secretKey: secretKeyOf(sum), publicKey: publicKeyOf(sum) };
  },
};
