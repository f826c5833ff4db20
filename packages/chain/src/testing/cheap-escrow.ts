import { type EscrowScheme, type Hex, sha256, uint32Hex } from "@softbid/crypto";

export const cheapEncryptionKeyOf = (secretKey: Hex): Hex => sha256("ee", secretKey);

const stampOf = (encryptionKey: Hex, context: Hex): Hex => sha256(encryptionKey, context).padEnd(96, "0");
const byteOf = (value: number): Hex => uint32Hex(value).slice(6);
const TAG_DIGITS = 32;

/** A stand-in with the real lengths and the real refusals, which hides nothing. It never waits, so runs can be replayed. */
export const CHEAP_ESCROW: EscrowScheme = {
  encryptionKeyOf: async (secretKey) => cheapEncryptionKeyOf(secretKey),
  encrypt: async (message, encryptionKey, context) => message + stampOf(encryptionKey, context),
  async decrypt(ciphertext, secretKey, context) {
    const stamp = stampOf(cheapEncryptionKeyOf(secretKey), context);
    return ciphertext.endsWith(stamp) ? ciphertext.slice(0, -stamp.length) : undefined;
  },
  async lock(message, count, threshold) {
    const key = sha256(message).slice(2) + byteOf(threshold);
    const pieces = Array.from({ length: count }, (_, at) => key + byteOf(at));
    return { locked: message + sha256(key, message).slice(0, TAG_DIGITS), pieces };
  },
  async unlock(locked, pieces) {
    const key = pieces[0]?.slice(0, -2) ?? "";
    const message = locked.slice(0, -TAG_DIGITS);
    const areEnough = new Set(pieces).size >= Number.parseInt(key.slice(-2), 16);
    const areSound =
      pieces.every((piece) => piece.startsWith(key)) && locked.endsWith(sha256(key, message).slice(0, TAG_DIGITS));
    return areEnough && areSound ? message : undefined;
  },
};
