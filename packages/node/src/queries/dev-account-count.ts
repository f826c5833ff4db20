import type { Genesis } from "@softbid/chain";
import { domainHasher, type KeyPair, keyPairOf } from "@softbid/crypto";
import { oncePer } from "./once-per.ts";

export const MAX_DEV_ACCOUNTS = 1000;

/** Anyone can work out its key. */
export function faucetAccount(): KeyPair {
  return keyPairOf(domainHasher("faucet-key")());
}

/** A genesis that we write funds `dev0`, `dev1` and so on, and then the faucet. Any other has none. */
export const devAccountCount = oncePer(({ accounts }: Genesis): number => {
  const faucet = faucetAccount().address;
  return Math.max(
    0,
    accounts.slice(0, MAX_DEV_ACCOUNTS + 1).findIndex(({ address }) => address === faucet),
  );
});
