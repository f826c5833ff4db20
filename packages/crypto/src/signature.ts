import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import * as noble from "@noble/secp256k1";
import { fromHex, type Hex, toHex } from "./hex.ts";
import { loadNative, pathOfNative } from "./native.ts";
import { CHECK_BYTES, SecondCore, TAKEN, VALID, type Verify } from "./second-core.ts";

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
  verify: strictly((signature, digest, publicKey) => noble.verify(signature, digest, publicKey, { prehash: false })),
};

interface Libsecp256k1 {
  contextRandomize(seed: Uint8Array): void;
  publicKeyCreate(secretKey: Uint8Array): Uint8Array;
  ecdsaSign(digest: Uint8Array, secretKey: Uint8Array): { signature: Uint8Array };
  readonly ecdsaVerify: Verify;
}

// The package's main entry would hide a missing binary behind a slow fallback of its own.
const libsecp256k1 = loadNative<Libsecp256k1>(NATIVE_MODULE);
// Blinds signing against side channels, as the library advises. The signatures stay the same.
libsecp256k1?.contextRandomize(noble.etc.randomBytes(32));

export const nativeSignatures: SignatureScheme | undefined = libsecp256k1 && {
  publicKeyOf: (secretKey) => toHex(libsecp256k1.publicKeyCreate(fromHex(secretKey))),
  sign: (digest, secretKey) => toHex(libsecp256k1.ecdsaSign(fromHex(digest), fromHex(secretKey)).signature),
  verify: strictly(libsecp256k1.ecdsaVerify),
  verifyEach: onTwoCores(strictly(libsecp256k1.ecdsaVerify), new SecondCore(pathOfNative(NATIVE_MODULE))),
};

export const signatures: SignatureScheme = nativeSignatures ?? nobleSignatures;

/** The libraries differ on uncompressed keys and on when they throw, and nodes must not. */
function strictly(verify: Verify): SignatureScheme["verify"] {
  return (signature, digest, publicKey) => {
    if (publicKey.length !== 2 * PUBLIC_KEY_BYTES || digest.length !== 64) return false;
    try {
      return verify(fromHex(signature), fromHex(digest), fromHex(publicKey));
    } catch {
      return false;
    }
  };
}

function onTwoCores(verify: SignatureScheme["verify"], secondCore: SecondCore): SignatureScheme["verifyEach"] {
  return (batch) => {
    const marks = secondCore.share(batch.length, (checks) => {
      for (const [index, [signature, digest, publicKey]] of batch.entries()) {
        // A check with parts of the wrong length stays zero, which is never valid.
        if (signature.length !== 2 * SIGNATURE_BYTES || digest.length !== 64) continue;
        if (publicKey.length !== 2 * PUBLIC_KEY_BYTES) continue;
        checks.write(signature + digest + publicKey, index * CHECK_BYTES, "hex");
      }
    });
    return (index) => {
      if (marks[index] === VALID) return true;
      marks[index] = TAKEN;
      return verify(...batch[index]);
    };
  };
}
