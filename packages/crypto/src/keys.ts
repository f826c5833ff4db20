import { Point, utils } from "@noble/secp256k1";
import { signatures } from "#signature";
import { type Address, addressOf } from "./address.ts";
import { fromHex, type Hex, isHex, toHex } from "./hex.ts";

export interface KeyPair {
  readonly secretKey: Hex;
  readonly publicKey: Hex;
  readonly address: Address;
}

export function randomSecretKey(): Hex {
  return toHex(utils.randomSecretKey());
}

/** Takes 64 hex digits in either case, with or without `0x`. */
export function keyPairOf(secretKeyText: string): KeyPair {
  const secretKey = secretKeyText.trim().toLowerCase().replace(/^0x/, "");
  if (!isHex(secretKey, 32) || !utils.isValidSecretKey(fromHex(secretKey))) {
    throw new RangeError("that is not a secp256k1 secret key. Give 64 hex digits.");
  }
  const publicKey = signatures.publicKeyOf(secretKey);
  return { secretKey, publicKey, address: addressOf(publicKey) };
}

/** Takes either form of a public key, and gives the short one, which is the only one that a chain takes. */
export function compressedKey(publicKey: Hex): Hex {
  try {
    return Point.fromHex(publicKey).toHex(true);
  } catch {
    throw new RangeError("that is not a secp256k1 public key. Give its 33 or 65 bytes.");
  }
}
