/** libsecp256k1, where it is installed. In Node, `#signature` is this file. */
import { randomBytes } from "@noble/hashes/utils.js";
import { fromHex, type Hex, toHex } from "./hex.ts";
import { cachingKeys } from "./key-cache.ts";
import { loadNative, pathOfNative } from "./native.ts";
import { CHECK_BYTES, KEY_OFFSET, SecondCore } from "./second-core.ts";
import { hasRightLengths, signatures as portable, type SignatureScheme, type Signed, strictly } from "./signature.ts";

const NATIVE_MODULE = "secp256k1/bindings.js";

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
libsecp256k1?.contextRandomize(randomBytes(32));

export const nativeSignatures: SignatureScheme | undefined = libsecp256k1 && schemeOn(libsecp256k1);
export const signatures: SignatureScheme = nativeSignatures ?? portable;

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
