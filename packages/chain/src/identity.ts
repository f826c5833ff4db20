import type { Hex, SignatureScheme } from "@softbid/crypto";
import type { Genesis } from "./genesis.ts";

/** All that it takes to sign for a chain, or to check that one of its blocks is final. */
export interface ChainIdentity {
  readonly genesis: Genesis;
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
}

export function quorumOf(validators: number): number {
  return Math.floor((2 * validators) / 3) + 1;
}

/** f + 1: the smallest group that must include an honest validator. */
export function someHonestOf(validators: number): number {
  return Math.floor((validators - 1) / 3) + 1;
}

export function isSignedBy(chain: ChainIdentity, validator: number, digest: Hex, signature: Hex): boolean {
  const signer = chain.genesis.validators[validator];
  return signer !== undefined && chain.signatures.verify(signature, digest, signer.publicKey);
}
