import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import * as noble from "@noble/secp256k1";
import { fromHex, type Hex, toHex } from "./hex.ts";

export const PUBLIC_KEY_BYTES = 33;
export const SIGNATURE_BYTES = 64;

export type Signed = readonly [signature: Hex, digest: Hex, publicKey: Hex];

/** Deterministic secp256k1 ECDSA over a 32-byte digest. Only low-S signatures are valid. */
export interface SignatureScheme {
  publicKeyOf(secretKey: Hex): Hex;
  sign(digest: Hex, secretKey: Hex): Hex;
  /** Never throws: a malformed key or signature is just not valid. */
  verify(signature: Hex, digest: Hex, publicKey: Hex): boolean;
  /** Begins to check these on another core. Ask for the verdicts in order, and as late as you can. */
  verifyEach?(batch: readonly Signed[]): (index: number) => boolean;
}

noble.hashes.sha256 = sha256;
noble.hashes.hmacSha256 = (key, message) => hmac(sha256, key, message);

export const signatures: SignatureScheme = {
  publicKeyOf: (secretKey) => toHex(noble.getPublicKey(fromHex(secretKey))),
  sign: (digest, secretKey) => toHex(noble.sign(fromHex(digest), fromHex(secretKey), { prehash: false })),
  verify: strictly((signature, digest, publicKey) =>
    noble.verify(fromHex(signature), fromHex(digest), fromHex(publicKey), { prehash: false }),
  ),
};

export function hasRightLengths(signature: Hex, digest: Hex, publicKey: Hex): boolean {
  return signature.length === 2 * SIGNATURE_BYTES && digest.length === 64 && publicKey.length === 2 * PUBLIC_KEY_BYTES;
}

/** The libraries differ on uncompressed keys and on when they throw, and nodes must not. */
export function strictly(verify: SignatureScheme["verify"]): SignatureScheme["verify"] {
  return (signature, digest, publicKey) => {
    try {
      return hasRightLengths(signature, digest, publicKey) && verify(signature, digest, publicKey);
    } catch {
      return false;
    }
  };
}

/** Other signers may add a recovery byte, or give the high one of the two values of s that fit. */
export function lowSignature(signature: string): Hex | undefined {
  const [, r, s] = /^([\da-f]{64})([\da-f]{64})(?:[\da-f]{2})?$/.exec(signature) ?? [];
  if (!s) return undefined;
  const [given, { n }] = [BigInt(`0x${s}`), noble.Point.CURVE()];
  return given > n / 2n && given < n ? r + (n - given).toString(16).padStart(64, "0") : r + s;
}
