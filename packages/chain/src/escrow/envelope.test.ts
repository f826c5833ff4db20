import { createDecipheriv, createHash, createHmac } from "node:crypto";
import { x25519 } from "@noble/curves/ed25519.js";
import { escrowScheme, keyPairOf, signatures } from "@softbid/crypto";
import { expect, test } from "vitest";
import { signCommitment } from "../types/bid.ts";
import { decryptPiece, ENVELOPE, hashed, isSignedBySender, openEnvelope, sealEnvelope } from "./envelope.ts";

const GENESIS = "99".repeat(32);
const sender = keyPairOf("77".repeat(32));
const OPENING = { recipient: "aa".repeat(20), amount: 1n, bid: 2n, tip: 3n, salt: "bb".repeat(32) };
const keysOf = (count) =>
  Array.from({ length: count }, (_, index) => ({ index, secretKey: `${index + 10}`.repeat(32) }));

async function seal(count, opening = OPENING, nonce = 0) {
  const publishing = keysOf(count).map(async ({ index, secretKey }) => ({
    index,
    encryptionKey: await escrowScheme.encryptionKeyOf(secretKey),
  }));
  const commitment = signCommitment({ genesisHash: GENESIS, signatures }, sender, opening, { nonce, expiry: 9 });
  const sign = (digest) => signatures.sign(digest, sender.secretKey);
  const envelope = await sealEnvelope(escrowScheme, GENESIS, await Promise.all(publishing), {
    commitment,
    opening,
    isDetached: true,
    sign,
  });
  const pieces = await Promise.all(keysOf(count).map((keys) => decryptPiece(escrowScheme, envelope, keys)));
  return { commitment, envelope, pieces };
}

test.each([
  [1, 1],
  [2, 2],
  [3, 2],
  [4, 2],
  [7, 3],
  [32, 11],
])("of %i validators, %i can open an envelope, and one fewer cannot", async (count, needed) => {
  const { envelope, pieces } = await seal(count);
  for (const some of [pieces.slice(0, needed), pieces.slice(-needed)]) {
    expect(await openEnvelope(escrowScheme, envelope, some)).toEqual(OPENING);
    expect(await openEnvelope(escrowScheme, envelope, some.slice(1))).toBeUndefined();
  }
  if (needed > 1) expect(await openEnvelope(escrowScheme, envelope, Array(needed).fill(pieces[0]))).toBeUndefined();
});

test("the longest memo fits, and does not show in the envelope's length", async () => {
  const opening = { ...OPENING, memo: "c0".repeat(64) };
  const [plain, { envelope, pieces }] = [await seal(4), await seal(4, opening)];
  expect(ENVELOPE.encode(envelope).length).toBe(ENVELOPE.encode(plain.envelope).length);
  expect(await openEnvelope(escrowScheme, envelope, pieces)).toEqual(opening);
});

test("a piece copied into another bid's envelope cannot be decrypted", async () => {
  const [victim, thief] = [await seal(4), await seal(4, OPENING, 1)];
  const [{ secretKey }] = keysOf(1);
  const { ciphertext } = victim.envelope.pieces[0];
  expect(await escrowScheme.decrypt(ciphertext, secretKey, victim.envelope.id)).toBe(victim.pieces[0]);
  expect(await escrowScheme.decrypt(ciphertext, secretKey, thief.envelope.id)).toBeUndefined();
});

test("an envelope's signature and its commitment's cannot stand in for each other", async () => {
  const { commitment, envelope } = await seal(4);
  expect(isSignedBySender({ signatures }, envelope)).toBe(true);
  expect(isSignedBySender({ signatures }, { ...envelope, head: commitment })).toBe(false);
  expect(isSignedBySender({ signatures }, hashed(GENESIS, { ...envelope, isDetached: false }))).toBe(false);
  expect(signatures.verify(envelope.head.signature, envelope.id, sender.publicKey)).toBe(false);
});

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hashIn = (domain, ...parts) =>
  createHash("sha256")
    .update(join(`softbid/${domain}\0`, ...parts))
    .digest();

function openGcm(cipher, key, nonce, sealed) {
  const decipher = createDecipheriv(cipher, key, nonce).setAuthTag(sealed.subarray(-16));
  return join(decipher.update(sealed.subarray(0, -16)), decipher.final());
}

/** RFC 9180's base mode, step by step. No output is longer than one block of the hash. */
function openHpke(seed, info, sealed) {
  const hmac = (key, ...parts) =>
    createHmac("sha256", key)
      .update(join(...parts))
      .digest();
  const labelled = (suite) => ({
    extract: (salt, label, input) => hmac(salt, "HPKE-v1", suite, label, input),
    expand: (key, label, input, length) =>
      hmac(key, [0, length], "HPKE-v1", suite, label, input, [1]).subarray(0, length),
  });
  const [kem, all] = [join("KEM", [0, 0x20]), join("HPKE", [0, 0x20, 0, 1, 0, 1])].map(labelled);
  const secretKey = kem.expand(kem.extract("", "dkp_prk", seed), "sk", "", 32);
  const enc = sealed.subarray(0, 32);
  const agreed = kem.extract("", "eae_prk", x25519.getSharedSecret(secretKey, enc));
  const secret = all.extract(
    kem.expand(agreed, "shared_secret", join(enc, x25519.getPublicKey(secretKey)), 32),
    "secret",
    "",
  );
  const context = join([0], all.extract("", "psk_id_hash", ""), all.extract("", "info_hash", info));
  return openGcm(
    "aes-128-gcm",
    all.expand(secret, "key", context, 16),
    all.expand(secret, "base_nonce", context, 12),
    sealed.subarray(32),
  );
}

/** The line through two pieces, at 0, in AES's field. */
function keyFrom(a, b) {
  const times = (x, y) => (y === 0 ? 0 : (y & 1 ? x : 0) ^ times((x << 1) ^ (x & 0x80 ? 0x11b : 0), y >> 1));
  const inverse = [...Array(256).keys()].find((each) => times(each, a[32] ^ b[32]) === 1);
  return a.subarray(0, 32).map((_, at) => times(times(a[at], b[32]) ^ times(b[at], a[32]), inverse));
}

test("the bytes are what the manual says, to a reader that shares no code with the writer", async () => {
  const { envelope } = await seal(4);
  const bytes = Buffer.from(ENVELOPE.encode(envelope));
  const id = Buffer.from(envelope.id, "hex");
  const body = bytes.subarray(137);
  expect([bytes.length, body[0], body.readUInt32BE(193)]).toEqual([794, 1, 4]);
  expect(hashIn("envelope", id, body).toString("hex")).toBe(envelope.hash);

  const [a, b] = keysOf(4)
    .slice(2)
    .map(({ index, secretKey }) => {
      const entry = body.subarray(197 + 115 * index).subarray(0, 115);
      const piece = openHpke(hashIn("encryption-key", Buffer.from(secretKey, "hex")), id, entry.subarray(34));
      expect(entry.subarray(0, 34)).toEqual(join([0, index], hashIn("envelope-piece", id, [0, 0, 0, index], piece)));
      return piece;
    });
  const amounts = ["1", "2", "3"].map((digit) => digit.padStart(32, "0")).join("");
  const padded = openGcm("aes-256-gcm", keyFrom(a, b), Buffer.alloc(12), body.subarray(1, 193));
  expect(padded.toString("hex")).toBe(`64${OPENING.recipient}${amounts}${OPENING.salt}`.padEnd(352, "0"));
});
