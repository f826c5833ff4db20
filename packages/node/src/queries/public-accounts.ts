/** Accounts that every devnet funds. Anyone can work out their keys. */
import { domainHasher, type KeyPair, keyPairOf, uint32Hex } from "@softbid/crypto";

export const DEFAULT_MNEMONIC = "test test test test test test test test test test test junk";
export const DEFAULT_DEV_ACCOUNTS = 10;
export const MAX_DEV_ACCOUNTS = 1000;
const BIDDERS = 200;

export function faucetAccount(): KeyPair {
  return keyPairOf(domainHasher("faucet-key")());
}

export function bidderAccounts(): KeyPair[] {
  const hashIndex = domainHasher("bidder-key");
  return Array.from({ length: BIDDERS }, (_, index) => keyPairOf(hashIndex(uint32Hex(index))));
}
