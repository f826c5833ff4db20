import { OWNER_ONLY, readVersioned, writeVersioned } from "@softbid/client/files";
import { domainHasher, type KeyPair, keyPairOf, uint32Hex } from "@softbid/crypto";
import { keysFromMnemonic } from "@softbid/crypto/mnemonic";
import { MAX_DEV_ACCOUNTS, pathsIn } from "@softbid/node/setup";
import * as z from "zod";

export const DEFAULT_DEV_ACCOUNTS = 10;
const BIDDERS = 200;

const devAccountsSchema = z.strictObject({ mnemonic: z.string(), count: z.int().min(0).max(MAX_DEV_ACCOUNTS) });

/** `dev0`, `dev1` and so on. */
export type DevAccounts = z.output<typeof devAccountsSchema>;

export function devKeysOf({ mnemonic, count }: DevAccounts): KeyPair[] {
  return keysFromMnemonic(mnemonic, count);
}

/** The simulated bidders'. Anyone can work out their keys. */
export function bidderAccounts(): KeyPair[] {
  const hashIndex = domainHasher("bidder-key");
  return Array.from({ length: BIDDERS }, (_, index) => keyPairOf(hashIndex(uint32Hex(index))));
}

export function readDevAccounts(devnetDir: string): DevAccounts {
  return readVersioned(pathsIn(devnetDir).accounts, devAccountsSchema);
}

export function writeDevAccounts(devnetDir: string, accounts: DevAccounts): void {
  writeVersioned(pathsIn(devnetDir).accounts, accounts, OWNER_ONLY);
}
