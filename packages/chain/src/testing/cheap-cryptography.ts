/** Stand-ins with the real lengths. Anyone could forge them, so a test must sign only with keys that it was given. */
import type { BeaconScheme, Hex, SignatureScheme } from "@softbid/crypto";
import type { Cryptography } from "../versions/rules.ts";
import { CHEAP_KEY_GENERATION, interpolateKeys } from "./cheap-key-generation.ts";

const signatures: SignatureScheme = {
  publicKeyOf: (secretKey) => `02${secretKey}`,
  sign: (digest, secretKey) => digest + secretKey,
  verify: (signature, digest, publicKey) => signature === digest + publicKey.slice(2),
};

const GROUP_KEY = "ff".repeat(48);
const PADDING = "00".repeat(16);
const memberKey = (index: number): Hex => (index + 1).toString(16).padStart(96, "0");
const signShare = (digest: Hex, key: Hex): Hex => digest + key.padStart(96, "0") + PADDING;

const beacon: BeaconScheme = {
  ...CHEAP_KEY_GENERATION,
  deal: (members) => ({
    groupKey: GROUP_KEY,
    members: Array.from({ length: members }, (_, index) => ({
      secretKey: memberKey(index),
      publicKey: memberKey(index),
    })),
  }),
  signShare,
  verify: (signature, digest, publicKey) => signature === signShare(digest, publicKey),
  verifyAll: (digest, signed) => signed.every(({ share, publicKey }) => share === signShare(digest, publicKey)),
  // As with the real scheme, one bad share spoils the result.
  combine(shares) {
    const digest = shares[0].share.slice(0, 64);
    const keys = shares.map(({ index, share }) => ({ index, key: share.slice(64, 160) }));
    const spoilt = shares.find(({ share }, at) => share !== signShare(digest, keys[at].key));
    const wereDealt = keys.every(({ index, key }) => key === memberKey(index));
    return spoilt?.share ?? signShare(digest, wereDealt ? GROUP_KEY : interpolateKeys(keys));
  },
};

export const CHEAP_CRYPTOGRAPHY: Cryptography = { signatures, beacon };
