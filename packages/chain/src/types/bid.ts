/** A bid's two halves: the signed commitment that hides it, and the reveal that opens it. */
import {
  type Address,
  addressOf,
  commitTo,
  domainHasher,
  type Hex,
  type KeyPair,
  PUBLIC_KEY_BYTES,
  SALT_BYTES,
  SIGNATURE_BYTES,
  uint32Hex,
} from "@softbid/crypto";
import { ADDRESS, AMOUNT, type Field, field, HASH, hex, record, U16, U32 } from "../encoding/fields.ts";
import { markerOf, versionMarkedBy } from "../encoding/marker.ts";
import type { ChainIdentity } from "./genesis.ts";
import { type Bare, type Memoed, withMarkedMemo, withTrailingMemo } from "./memo.ts";

export interface Transaction extends Memoed {
  readonly recipient: Address;
  readonly amount: bigint;
  readonly bid: bigint;
  readonly tip: bigint;
}

export interface Opening extends Transaction {
  readonly salt: Hex;
}

export interface Reveal extends Opening {
  /** Where its commitment stands in the pack. */
  readonly position: number;
}

interface SignedHash {
  readonly publicKey: Hex;
  readonly nonce: number;
  /** The last height that may pack it. */
  readonly expiry: number;
  readonly hash: Hex;
  readonly signature: Hex;
}

export interface Commitment extends SignedHash {
  /** Its size, which is public from the start. */
  readonly slots: number;
  /** How many more auctions it takes part in while it loses. Above 0 only from rules version 3. */
  readonly patience: number;
  readonly sender: Address;
}

export const transactionFields = { recipient: ADDRESS, amount: AMOUNT, bid: AMOUNT, tip: AMOUNT };
const openingFields = { ...transactionFields, salt: hex(SALT_BYTES) };
const TRANSACTION = withTrailingMemo(record<Bare<Transaction>>(transactionFields));
export const OPENING: Field<Opening> = withTrailingMemo(record<Bare<Opening>>(openingFields));
export const REVEAL: Field<Reveal> = withMarkedMemo(record<Bare<Reveal>>({ position: U32, ...openingFields }));

const SIGNED_HASH = record<SignedHash>({
  publicKey: hex(PUBLIC_KEY_BYTES),
  nonce: U32,
  expiry: U32,
  hash: HASH,
  signature: hex(SIGNATURE_BYTES),
});

type Shape = Pick<Commitment, "slots" | "patience">;

/** Each commitment takes the oldest form that can hold it. Version 2's has a marker and a size, and version 3's a patience too. */
const versionFor = ({ slots, patience }: Shape) => (patience > 0 ? 3 : slots === 1 ? 1 : 2);
const prefixBytesOf = (version: number) => (version === 1 ? 0 : 1 + (version - 1) * U16.size);

export const COMMITMENT = field<Commitment>({
  size: SIGNED_HASH.size,
  sizeOf: (commitment) => prefixBytesOf(versionFor(commitment)) + SIGNED_HASH.size,
  write(buffer, at, commitment) {
    const version = versionFor(commitment);
    if (version > 1) buffer[at] = markerOf(version);
    if (version > 1) U16.write(buffer, at + 1, commitment.slots);
    if (version > 2) U16.write(buffer, at + 3, commitment.patience);
    SIGNED_HASH.write(buffer, at + prefixBytesOf(version), commitment);
  },
  read(buffer, at) {
    const version = versionMarkedBy(buffer[at]);
    const slots = version > 1 ? U16.read(buffer, at + 1) : 1;
    const patience = version > 2 ? U16.read(buffer, at + 3) : 0;
    if (slots === 0 || versionFor({ slots, patience }) !== version) {
      throw new RangeError("a marked commitment has 2 slots or more, or a patience and at least one slot");
    }
    const { publicKey, nonce, expiry, hash, signature } = SIGNED_HASH.read(buffer, at + prefixBytesOf(version));
    return { publicKey, nonce, expiry, hash, signature, slots, patience, sender: addressOf(publicKey) };
  },
});

const hashSignedPart = domainHasher("signed-commitment");

/** The digest that the sender signs, which also names the transaction. The bare hash would not do: anyone can copy it. */
export function transactionId(
  genesisHash: Hex,
  { publicKey, nonce, expiry, hash, slots, patience }: Omit<Commitment, "signature" | "sender">,
): Hex {
  // Each form has a length of its own, so a size cannot be read as a patience.
  const added = patience > 0 ? uint32Hex(slots) + uint32Hex(patience) : slots === 1 ? "" : uint32Hex(slots);
  return hashSignedPart(genesisHash, publicKey, uint32Hex(nonce), uint32Hex(expiry), hash, added);
}

export function hashOpening(genesisHash: Hex, sender: Address, nonce: number, opening: Opening): Hex {
  return commitTo(genesisHash, sender, nonce, TRANSACTION.encode(opening), opening.salt);
}

type CommitmentTerms = Pick<Commitment, "nonce" | "expiry"> & Partial<Shape>;

/** Its signature is empty, and is to be of its id. */
export function unsignedCommitment(
  genesisHash: Hex,
  { publicKey, address }: Pick<KeyPair, "publicKey" | "address">,
  opening: Opening,
  { nonce, expiry, slots = 1, patience = 0 }: CommitmentTerms,
): Commitment {
  const hash = hashOpening(genesisHash, address, nonce, opening);
  return { publicKey, nonce, expiry, hash, signature: "", slots, patience, sender: address };
}

export function signCommitment(
  { genesisHash, signatures }: ChainIdentity,
  key: KeyPair,
  opening: Opening,
  terms: CommitmentTerms,
): Commitment {
  const unsigned = unsignedCommitment(genesisHash, key, opening, terms);
  return { ...unsigned, signature: signatures.sign(transactionId(genesisHash, unsigned), key.secretKey) };
}

export type SignatureCheck = (commitment: Commitment) => boolean;

/** Can check any commitment, and has a head start on these. Ask about them in order. */
export function beginSignatureChecks(chain: ChainIdentity, commitments: readonly Commitment[]): SignatureCheck {
  const signedOf = (commitment: Commitment) =>
    [commitment.signature, transactionId(chain.genesisHash, commitment), commitment.publicKey] as const;
  const verdictAt = chain.signatures.verifyEach?.(commitments.map(signedOf));
  const indexes = new Map(commitments.map((commitment, index) => [commitment, index]));
  return (commitment) => {
    const index = indexes.get(commitment);
    return verdictAt && index !== undefined ? verdictAt(index) : chain.signatures.verify(...signedOf(commitment));
  };
}

export function isSameCommitment(a: Commitment, b: Commitment | undefined): boolean {
  return (
    a.signature === b?.signature &&
    a.hash === b.hash &&
    a.publicKey === b.publicKey &&
    a.nonce === b.nonce &&
    a.expiry === b.expiry &&
    a.slots === b.slots &&
    a.patience === b.patience
  );
}

export function isSameReveal(a: Reveal, b: Reveal | undefined): boolean {
  return (
    a.salt === b?.salt &&
    a.position === b.position &&
    a.recipient === b.recipient &&
    a.amount === b.amount &&
    a.bid === b.bid &&
    a.tip === b.tip &&
    a.memo === b.memo
  );
}
