import { createPublicKey, ECDH, verify } from "node:crypto";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { sha256 } from "./hash.ts";
import { fromHex, toHex } from "./hex.ts";
import { keyPairOf } from "./keys.ts";
import { pathOfNative } from "./native.ts";
import { nativeSignatures } from "./node-signature.ts";
import { CHECK_BYTES, MIN_SHARED_CHECKS, SecondCore } from "./second-core.ts";
import { signatures as nobleSignatures } from "./signature.ts";

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const scalar = (value) => value.toString(16).padStart(64, "0");
const { secretKey, publicKey } = keyPairOf(sha256("aa"));
const digest = sha256("0102");
const signature = nobleSignatures.sign(digest, secretKey);
const [r, s] = [signature.slice(0, 64), signature.slice(64)];

test("OpenSSL accepts our signatures", () => {
  const spki = fromHex(`3036301006072a8648ce3d020106052b8104000a032200${publicKey}`);
  const key = createPublicKey({ key: spki, format: "der", type: "spki" });
  expect(verify("sha256", fromHex("0102"), { key, dsaEncoding: "ieee-p1363" }, fromHex(signature))).toBe(true);
});

describe.for([
  ["noble", nobleSignatures],
  ["native", nativeSignatures],
])("%s", ([, scheme]) => {
  const available = test.skipIf(!scheme);

  available("gives the same key and signature", () => {
    expect(scheme.publicKeyOf(secretKey)).toBe(publicKey);
    expect(scheme.sign(digest, secretKey)).toBe(signature);
    expect(scheme.verify(signature, digest, publicKey)).toBe(true);
  });

  available.each([
    ["high S", r + scalar(ORDER - BigInt(`0x${s}`)), publicKey],
    ["zero", scalar(0n) + scalar(0n), publicKey],
    ["r at the order", scalar(ORDER) + s, publicKey],
    ["a short signature", r, publicKey],
    ["an uncompressed key", signature, ECDH.convertKey(publicKey, "secp256k1", "hex", "hex", "uncompressed")],
    ["a key off the curve", signature, `02${scalar(5n)}`],
    ["a key past the field", signature, `02${"f".repeat(64)}`],
    ["a key of zeros", signature, "00".repeat(33)],
  ])("refuses %s", (_, badSignature, key) => {
    expect(scheme.verify(badSignature, digest, key)).toBe(false);
  });

  available("refuses any flipped bit", () => {
    const property = fc.property(fc.nat((64 + 32 + 33) * 8 - 1), (bit) => {
      const bytes = fromHex(signature + digest + publicKey);
      bytes[bit >> 3] ^= 1 << (bit & 7);
      const parts = [bytes.subarray(0, 64), bytes.subarray(64, 96), bytes.subarray(96)];
      return !scheme.verify(...parts.map(toHex));
    });
    fc.assert(property, { seed: 1 });
  });
});

test.skipIf(!nativeSignatures)("a batch shared with a second core gets the verdicts of one check at a time", () => {
  const secretKey = sha256(Uint8Array.of(1));
  const publicKey = nobleSignatures.publicKeyOf(secretKey);
  const spoilers = [
    ([signature, digest, key]) => [signature, sha256(digest), key],
    ([signature, digest, key]) => [signature, digest, `05${key.slice(2)}`],
    ([signature, digest, key]) => [signature + digest.slice(0, 2), digest.slice(2), key],
    ([signature, digest, key]) => [signature, digest, `${key}00`],
    ([, digest, key]) => ["f".repeat(128), digest, key],
  ];
  const batch = Array.from({ length: 2000 }, (_, index) => {
    const digest = sha256(Buffer.from(`${index}`));
    const signed = [nativeSignatures.sign(digest, secretKey), digest, publicKey];
    return spoilers[index % 10]?.(signed) ?? signed;
  });
  // The worker starts during the first rounds, and meets the caller halfway in the later ones.
  for (let round = 0; round < 10; round++) {
    const verdictAt = nativeSignatures.verifyEach(batch);
    expect(batch.map((_, index) => verdictAt(index))).toEqual(batch.map((_, index) => index % 10 >= spoilers.length));
  }
});

test.skipIf(!nativeSignatures || availableParallelism() < 2)("the second core does check signatures", async () => {
  const [secretKey, digest] = [sha256(Uint8Array.of(1)), sha256()];
  const check =
    nobleSignatures.sign(digest, secretKey) +
    digest +
    ECDH.convertKey(nobleSignatures.publicKeyOf(secretKey), "secp256k1", "hex", "hex", "uncompressed");
  const posted = vi.spyOn(Worker.prototype, "postMessage");
  const isVouchedFor = new SecondCore(pathOfNative("secp256k1/bindings.js")).share(MIN_SHARED_CHECKS, (checks) => {
    checks.fill(check, "hex");
    checks[CHECK_BYTES] ^= 1;
  });
  // Asking would take checks away from the worker, so this watches its flags until it has reached the front.
  const { passed } = posted.mock.calls[0][0];
  await expect.poll(() => passed[0], { timeout: 60_000 }).toBe(1);
  expect([...passed.keys()].filter((index) => !isVouchedFor(index))).toEqual([1]);
});
