import {
  type Address,
  addressOf,
  BEACON_KEY_BYTES,
  domainHasher,
  type Hex,
  type SignatureScheme,
  uint32Hex,
} from "@softbid/crypto";
import { type Card, stakeAddressOf } from "./card.ts";
import type { Genesis, PublicKeys } from "./genesis.ts";

export interface Validator extends PublicKeys {
  readonly index: number;
  /** Where it is paid. */
  readonly address: Address;
  readonly stakeAddress: Address;
  /** A founder whose keys were dealt has none. */
  readonly card?: Card;
}

/** Those who sign one height. */
export interface ValidatorSet {
  /** In order of index. */
  readonly members: readonly Validator[];
  readonly quorum: number;
  /** f + 1: the smallest group that must include an honest validator. */
  readonly someHonest: number;
  /** Checks the beacon that a quorum's shares make. A chain that is made from cards begins without one. */
  readonly beaconKey?: Hex;
  /** What a header commits to: the beacon key, and each member's index, public key and encryption key. */
  readonly hash: Hex;
  member(index: number): Validator | undefined;
}

/** All that it takes to check what a validator has signed. */
export interface Signers {
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
  validatorsAt(height: number): ValidatorSet;
}

export const NO_BEACON_KEY: Hex = "00".repeat(BEACON_KEY_BYTES);
const NO_ENCRYPTION_KEY: Hex = "00".repeat(32);
const hashSet = domainHasher("validator-set");

export function quorumOf(validators: number): number {
  return Math.floor((2 * validators) / 3) + 1;
}

export function validatorOf(keys: PublicKeys | Card, index: number): Validator {
  const { publicKey, encryptionKey } = keys;
  const known = "signature" in keys ? { publicKey, encryptionKey, card: keys } : keys;
  return { ...known, index, address: addressOf(publicKey), stakeAddress: stakeAddressOf(publicKey) };
}

export function setOf(members: readonly Validator[], beaconKey: Hex | undefined): ValidatorSet {
  const byIndex = new Map(members.map((member) => [member.index, member]));
  const keys = members.map(
    (each) => uint32Hex(each.index) + each.publicKey + (each.encryptionKey ?? NO_ENCRYPTION_KEY),
  );
  return {
    members,
    quorum: quorumOf(members.length),
    someHonest: Math.floor((members.length - 1) / 3) + 1,
    beaconKey,
    hash: hashSet(beaconKey ?? NO_BEACON_KEY, ...keys),
    member: (index) => byIndex.get(index),
  };
}

export function foundersOf({ validators, beaconKey }: Genesis): ValidatorSet {
  return setOf(validators.map(validatorOf), beaconKey);
}

export function isSignedBy(
  signers: Signers,
  { height, validator, signature }: { height: number; validator: number; signature: Hex },
  digest: Hex,
): boolean {
  const signer = signers.validatorsAt(height).member(validator);
  return signer !== undefined && signers.signatures.verify(signature, digest, signer.publicKey);
}
