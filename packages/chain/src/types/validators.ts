import { type Address, addressOf, type Hex, type SignatureScheme } from "@softbid/crypto";
import type { Genesis, PublicKeys } from "./genesis.ts";

export interface Validator extends PublicKeys {
  readonly index: number;
  /** Where it is paid. */
  readonly address: Address;
}

/** Those who sign one height. */
export interface ValidatorSet {
  /** In order of index. */
  readonly members: readonly Validator[];
  readonly quorum: number;
  /** f + 1: the smallest group that must include an honest validator. */
  readonly someHonest: number;
  /** Checks the beacon that a quorum's shares make. */
  readonly beaconKey: Hex;
  member(index: number): Validator | undefined;
}

/** All that it takes to check what a validator has signed. */
export interface Signers {
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
  validatorsAt(height: number): ValidatorSet;
}

export function quorumOf(validators: number): number {
  return Math.floor((2 * validators) / 3) + 1;
}

export function foundersOf({ validators, beaconKey }: Genesis): ValidatorSet {
  const members = validators.map((keys, index) => ({ ...keys, index, address: addressOf(keys.publicKey) }));
  return {
    members,
    quorum: quorumOf(members.length),
    someHonest: Math.floor((members.length - 1) / 3) + 1,
    beaconKey,
    member: (index) => members[index],
  };
}

export function isSignedBy(
  signers: Signers,
  { height, validator, signature }: { height: number; validator: number; signature: Hex },
  digest: Hex,
): boolean {
  const signer = signers.validatorsAt(height).member(validator);
  return signer !== undefined && signers.signatures.verify(signature, digest, signer.publicKey);
}
