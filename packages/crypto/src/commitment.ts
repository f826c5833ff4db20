import { randomBytes } from "@noble/hashes/utils.js";
import type { Address } from "./address.ts";
import { domainHasher, uint32Hex } from "./hash.ts";
import { type Hex, toHex } from "./hex.ts";

export const SALT_BYTES = 32;
const hashCommitment = domainHasher("commitment");

export function randomSalt(): Hex {
  return toHex(randomBytes(SALT_BYTES));
}

/** The salt hides the payload. The sender and nonce stop anyone else from copying the hash and opening it as theirs. */
export function commitTo(genesisHash: Hex, sender: Address, nonce: number, payload: Uint8Array, salt: Hex): Hex {
  return hashCommitment(genesisHash, sender, uint32Hex(nonce), payload, salt);
}
