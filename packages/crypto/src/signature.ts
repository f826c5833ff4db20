import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import * as noble from "@noble/secp256k1";
import { fromHex, type Hex, toHex } from "./hex.ts";
import { cachingKeys } from "./key-cache.ts";
import { loadNative, pathOfNative } from "./native.ts";
import { CHECK_BYTES, KEY_OFFSET, SecondCore } from "./second-core.ts";

export const PUBLIC_KEY_BYTES = 33;
export const SIGNATURE_BYTES = 64;

const NATIVE_MODULE = "secp256k1/bindings.js";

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

export const nobleSignatures: SignatureScheme = {
  publicKeyOf: (secretKey) => toHex(noble.getPublicKey(fromHex(secretKey))),
  sign: (digest, secretKey) => toHex(noble.sign(fromHex(digest), fromHex(secretKey), { prehash: false })),
  verify: strictly((signature, digest, publicKey) =>
    noble.verify(fromHex(signature), fromHex(digest), fromHex(publicKey), { prehash: false }),
  ),
};

interface Libsecp256k1 {
  contextRandomize(seed: Uint8Array): void;
  publicKeyCreate(secretKey: Uint8Array): Uint8Array;
  publicKeyConvert(publicKey: Uint8Array, compressed: boolean): Uint8Array;
  ecdsaSign(digest: Uint8Array, secretKey: Uint8Array): { signature: Uint8Array };
  ecdsaVerify(signature: Uint8Array, digest: Uint8Array, publicKey: Uint8Array): boolean;
}

// The package's main entry would hide a missing binary behind a slow fallback of its own.
const libsecp256k1 = loadNative<Libsecp256k1>(NATIVE_MODULE);
// Blinds signing against side channels, as the library advises. The signatures stay the same.
libsecp256k1?.contextRandomize(noble.etc.randomBytes(32));

export const nativeSignatures: SignatureScheme | undefined = libsecp256k1 && schemeOn(libsecp256k1);
export const signatures: SignatureScheme = nativeSignatures ?? nobleSignatures;

function schemeOn(library: Libsecp256k1): SignatureScheme {
  // Uncompressing a key is a tenth of a signature check. It throws if the key is not valid.
  const uncompressed = cachingKeys((key) => library.publicKeyConvert(fromHex(key), false));
  const verify = strictly((signature, digest, publicKey) =>
    library.ecdsaVerify(fromHex(signature), fromHex(digest), uncompressed(publicKey)),
  );
  const secondCore = new SecondCore(pathOfNative(NATIVE_MODULE));
  return {
    publicKeyOf: (secretKey) => toHex(library.publicKeyCreate(fromHex(secretKey))),
    sign: (digest, secretKey) => toHex(library.ecdsaSign(fromHex(digest), fromHex(secretKey)).signature),
    verify,
    verifyEach(batch) {
      const isVouchedFor = secondCore.share(batch.length, (checks) => {
        for (const [index, signed] of batch.entries()) writeCheck(checks, index * CHECK_BYTES, signed, uncompressed);
      });
      return (index) => isVouchedFor(index) || verify(...batch[index]);
    },
  };
}

/** A malformed check is left without its key, and so is never valid. */
function writeCheck(checks: Buffer, at: number, signed: Signed, uncompressed: (publicKey: Hex) => Uint8Array): void {
  const [signature, digest, publicKey] = signed;
  if (!hasRightLengths(...signed) || checks.write(signature + digest, at, "hex") !== KEY_OFFSET) return;
  try {
    checks.set(uncompressed(publicKey), at + KEY_OFFSET);
  } catch {
    // The key is not on the curve.
  }
}

function hasRightLengths(signature: Hex, digest: Hex, publicKey: Hex): boolean {
  return signature.length === 2 * SIGNATURE_BYTES && digest.length === 64 && publicKey.length === 2 * PUBLIC_KEY_BYTES;
}

/** The libraries differ on uncompressed keys and on when they throw, and nodes must not. */
function strictly(verify: SignatureScheme["verify"]): SignatureScheme["verify"] {
  return (signature, digest, publicKey) => {
    try {
      return hasRightLengths(signature, digest, publicKey) && verify(signature, digest, publicKey);
    } catch {
      return false;
    }
  };
}
