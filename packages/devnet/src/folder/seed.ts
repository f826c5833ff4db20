import type { Genesis } from "@softbid/chain";
import { domainHasher, type Hex, keyPairOf } from "@softbid/crypto";

const hashSeed = domainHasher("devnet-seed");

/** 32 bytes that anyone who knows or guesses the seed can work out. */
export function seededSecret(seed: number, ...purpose: (string | number)[]): Hex {
  return hashSeed(Buffer.from(JSON.stringify([seed, ...purpose])));
}

export function isSeededWith({ validators }: Genesis, seed: number): boolean {
  return validators[0].publicKey === keyPairOf(seededSecret(seed, "validator", 0)).publicKey;
}
