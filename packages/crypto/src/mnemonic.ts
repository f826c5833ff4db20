import { HDKey } from "@scure/bip32";
import { mnemonicToSeedSync, validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { toHex } from "./hex.ts";
import { type KeyPair, keyPairOf } from "./keys.ts";

/** Ethereum's path, so that a phrase gives the same secret keys here as in anvil. */
const ACCOUNTS_PATH = "m/44'/60'/0'/0";

/** A devnet's, as in anvil. Everyone knows it. */
export const DEFAULT_MNEMONIC = "test test test test test test test test test test test junk";

export function keysFromMnemonic(phrase: string, count: number): KeyPair[] {
  const mnemonic = phrase.trim().toLowerCase().split(/\s+/).join(" ");
  if (!validateMnemonic(mnemonic, wordlist)) {
    throw new RangeError("that is not a BIP-39 mnemonic. Give 12 to 24 English words, and check their spelling.");
  }
  const parent = HDKey.fromMasterSeed(mnemonicToSeedSync(mnemonic)).derive(ACCOUNTS_PATH);
  return Array.from({ length: count }, (_, index) =>
    keyPairOf(toHex(parent.deriveChild(index).privateKey as Uint8Array)),
  );
}
