/** The ciphers behind an escrowed bid. They rest on WebCrypto, so they are asynchronous, and run in a browser too. */

import { domainHasher } from "./hash.ts";
import { fromHex, type Hex, toHex } from "./hex.ts";
import { cachingKeys } from "./key-cache.ts";

const KEY_BYTES = 32;
const TAG_BYTES = 16;
export const ENCRYPTION_KEY_BYTES = 32;
/** A share of the key, and then the point at which it was taken. */
export const PIECE_BYTES = KEY_BYTES + 1;
/** What `encrypt` adds to a message, and what `lock` does. */
export const ENCRYPTION_OVERHEAD_BYTES = ENCRYPTION_KEY_BYTES + TAG_BYTES;
export const LOCK_OVERHEAD_BYTES = TAG_BYTES;

export interface EscrowScheme {
  /** It follows from a validator's signing key, so there is no further secret to keep. */
  encryptionKeyOf(secretKey: Hex): Promise<Hex>;
  /** It can be decrypted only with the same `context`. */
  encrypt(message: Hex, encryptionKey: Hex, context: Hex): Promise<Hex>;
  /** Nothing if it was not encrypted for this key and context. */
  decrypt(ciphertext: Hex, secretKey: Hex, context: Hex): Promise<Hex | undefined>;
  /** Encrypts under a fresh key, and splits that key so that any `threshold` pieces rebuild it, and fewer tell nothing. */
  lock(message: Hex, count: number, threshold: number): Promise<{ locked: Hex; pieces: Hex[] }>;
  /** Nothing if the pieces are too few, or any is false. */
  unlock(locked: Hex, pieces: readonly Hex[]): Promise<Hex | undefined>;
}

async function importLibraries() {
  if (!globalThis.crypto?.subtle)
    throw new Error("escrow needs WebCrypto. Serve the page over https, or from localhost.");
  const [hpke, shamir] = await Promise.all([import("@hpke/core"), import("shamir-secret-sharing")]);
  const parts = { kem: new hpke.DhkemX25519HkdfSha256(), kdf: new hpke.HkdfSha256(), aead: new hpke.Aes128Gcm() };
  return { suite: new hpke.CipherSuite(parts), shamir };
}

let loading: ReturnType<typeof importLibraries> | undefined;
const libraries = () => (loading ??= importLibraries());

/** The libraries take a view's whole buffer, or refuse a `Buffer`. */
const bytesOf = (hex: Hex) => new Uint8Array(fromHex(hex));
const hexOf = (buffer: ArrayBuffer) => toHex(new Uint8Array(buffer));
const hashKeySeed = domainHasher("encryption-key");

const keyPairFor = cachingKeys(async (secretKey) =>
  (await libraries()).suite.kem.deriveKeyPair(bytesOf(hashKeySeed(secretKey))),
);
const publicKeyFor = cachingKeys(async (encryptionKey) =>
  (await libraries()).suite.kem.deserializePublicKey(bytesOf(encryptionKey)),
);

/** Each key is used once, so the nonce can be zero. */
async function aesGcm(use: "encrypt" | "decrypt", key: Uint8Array, input: Hex): Promise<Hex> {
  const imported = await crypto.subtle.importKey("raw", new Uint8Array(key), "AES-GCM", false, [use]);
  return hexOf(await crypto.subtle[use]({ name: "AES-GCM", iv: new Uint8Array(12) }, imported, bytesOf(input)));
}

/** HPKE's base mode (RFC 9180) with X25519, HKDF-SHA256 and AES-128-GCM; AES-256-GCM; and Shamir's scheme over GF(2⁸). */
export const escrowScheme: EscrowScheme = {
  async encryptionKeyOf(secretKey) {
    const { suite } = await libraries();
    return hexOf(await suite.kem.serializePublicKey((await keyPairFor(secretKey)).publicKey));
  },

  async encrypt(message, encryptionKey, context) {
    const { suite } = await libraries();
    const recipientPublicKey = await publicKeyFor(encryptionKey);
    const { enc, ct } = await suite.seal({ recipientPublicKey, info: bytesOf(context) }, bytesOf(message));
    return hexOf(enc) + hexOf(ct);
  },

  async decrypt(ciphertext, secretKey, context) {
    const { suite } = await libraries();
    const recipientKey = await keyPairFor(secretKey);
    const [enc, ct] = [ciphertext.slice(0, 2 * ENCRYPTION_KEY_BYTES), ciphertext.slice(2 * ENCRYPTION_KEY_BYTES)];
    const opening = suite.open({ recipientKey, enc: bytesOf(enc), info: bytesOf(context) }, bytesOf(ct));
    return opening.then(hexOf, () => undefined);
  },

  async lock(message, count, threshold) {
    const { shamir } = await libraries();
    const key = crypto.getRandomValues(new Uint8Array(KEY_BYTES));
    // The library has no threshold of 1. There the polynomial is the key itself, at any point.
    const pieces = count === 1 ? [Uint8Array.of(...key, 1)] : await shamir.split(key, count, threshold);
    return { locked: await aesGcm("encrypt", key, message), pieces: pieces.map(toHex) };
  },

  async unlock(locked, pieces) {
    const { shamir } = await libraries();
    const shares = pieces.map(bytesOf);
    try {
      const key = shares.length === 1 ? shares[0].subarray(0, KEY_BYTES) : await shamir.combine(shares);
      return await aesGcm("decrypt", key, locked);
    } catch {
      return undefined;
    }
  },
};
