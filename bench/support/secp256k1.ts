import { hash } from "node:crypto";
import { createRequire } from "node:module";

interface Libsecp256k1 {
  publicKeyCreate(secretKey: Uint8Array, compressed: boolean): Uint8Array;
  ecdsaSign(digest: Uint8Array, secretKey: Uint8Array): { signature: Uint8Array; recid: number };
  ecdsaVerify(signature: Uint8Array, digest: Uint8Array, publicKey: Uint8Array): boolean;
}

/** The bare library, with none of our code around it. */
export const libsecp256k1: Libsecp256k1 = createRequire(import.meta.url)("secp256k1/bindings.js");

export function numberedSecret(index: number): Buffer {
  return hash("sha256", `benchmark ${index}`, "buffer");
}

/** Signs this many digests, each with its own key. The result checks them all on one core, and counts those that pass. */
export function signatureChecker(count: number): () => number {
  const signed = Array.from({ length: count }, (_, index) => {
    const [secret, digest] = [numberedSecret(index), numberedSecret(-index)];
    const { signature } = libsecp256k1.ecdsaSign(digest, secret);
    return { signature, digest, publicKey: libsecp256k1.publicKeyCreate(secret, true) };
  });
  return () => signed.filter((item) => libsecp256k1.ecdsaVerify(item.signature, item.digest, item.publicKey)).length;
}

/** On one core, and the best of five rounds. */
export function signatureChecksPerSecond(): number {
  const checkAll = signatureChecker(5000);
  const rates = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const passed = checkAll();
    return (1000 * passed) / (performance.now() - start);
  });
  return Math.max(...rates);
}
