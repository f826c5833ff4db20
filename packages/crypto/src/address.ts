import { bech32m } from "@scure/base";
import { domainHasher } from "./hash.ts";
import { fromHex, type Hex, toHex } from "./hex.ts";
import { cachingKeys } from "./key-cache.ts";

/** The 20 bytes that name an account. People see the checksummed form from `formatAddress`. */
export type Address = Hex;

export const ADDRESS_BYTES = 20;
const PREFIX = "sb";
const hashPublicKey = domainHasher("address");

export class InvalidAddressError extends Error {
  constructor(text: string) {
    const cause = /^sb1/i.test(text) ? "its checksum does not match" : "it does not start with sb1";
    super(`${JSON.stringify(text.slice(0, 64))} is not an address: ${cause}. Check it for a typo, or copy it again.`);
  }
}

/** All of a sender's bids share one string, cut as bytes, since maps find a slice of a longer string slowly. */
export const addressOf = cachingKeys<Address>((key) => toHex(fromHex(hashPublicKey(key)).subarray(0, ADDRESS_BYTES)));

export function formatAddress(address: Address): string {
  return bech32m.encode(PREFIX, bech32m.toWords(fromHex(address)));
}

export function parseAddress(text: string): Address {
  const decoded = bech32m.decodeUnsafe(text);
  const bytes = decoded?.prefix === PREFIX ? bech32m.fromWordsUnsafe(decoded.words) : undefined;
  if (!bytes || bytes.length !== ADDRESS_BYTES) throw new InvalidAddressError(text);
  return toHex(bytes);
}
