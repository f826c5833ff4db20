/** Hashes and addresses as they are printed short, so that they can be typed back. */
import { type Chain, InvalidInputError } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { type Address, formatAddress, type Hex } from "@softbid/crypto";

const HASH_DIGITS = 64;
/** Bech32's digits, of five bits each. */
const ADDRESS_DIGITS = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";

function onlyMatch<T>(text: string, matches: readonly T[]): T | undefined {
  if (new Set(matches).size > 1) throw new InvalidInputError(`${text} has several matches. Give more of it.`);
  return matches[0];
}

export const isWholeHash = (hash: Hex): boolean => hash.length === HASH_DIGITS;

/** The start itself if nothing matches, so that the lookup which follows says what is missing. */
export async function wholeHash(start: Hex, matching: () => Promise<Hex[]>): Promise<Hex> {
  return isWholeHash(start) ? start : (onlyMatch(start, await matching()) ?? start);
}

export function wholeAddress({ accounts }: Chain, short: string): Address {
  const [start, end = ""] = short.split(/…|\.{3}/);
  // Four digits after `sb1` are five hex digits, which spares formatting every address.
  const bits = [...start.slice(3, 7)].reduce((value, digit) => 32 * value + ADDRESS_DIGITS.indexOf(digit), 0);
  const hexStart = bits.toString(16).padStart(5, "0");
  const fits = (text: string) => text.startsWith(start) && text.endsWith(end);
  const matches: Address[] = [];
  for (const { address } of accounts.all()) {
    if (address.startsWith(hexStart) && fits(formatAddress(address))) matches.push(address);
  }
  const match = onlyMatch(short, matches);
  if (match) return match;
  throw new RpcError(ErrorCode.notFound, `no account's address matches ${short}. Give the whole address.`);
}
