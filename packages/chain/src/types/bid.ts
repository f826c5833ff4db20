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
import { ADDRESS, AMOUNT, field, HASH, hex, record, U16, U32 } from "../encoding/fields.ts";
import { markerOf } from "../encoding/marker.ts";
import type { ChainIdentity } from "./genesis.ts";

export interface Transaction {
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
  readonly sender: Address;
}

const transactionFields = { recipient: ADDRESS, amount: AMOUNT, bid: AMOUNT, tip: AMOUNT };
const TRANSACTION = record<Transaction>(transactionFields);
export const OPENING = record<Opening>({ ...transactionFields, salt: hex(SALT_BYTES) });
export const REVEAL = record<Reveal>({ position: U32, ...transactionFields, salt: hex(SALT_BYTES) });

const SIGNED_HASH = record<SignedHash>({
  publicKey: hex(PUBLIC_KEY_BYTES),
  nonce: U32,
  expiry: U32,
  hash: HASH,
  signature: hex(SIGNATURE_BYTES),
});
const SLOTS_BYTES = 1 + U16.size;

/** One of several slots starts with the marker, which no public key does, and its size. */
export const COMMITMENT = field<Commitment>({
  size: SIGNED_HASH.size,
  sizeOf: ({ slots }) => SIGNED_HASH.size + (slots === 1 ? 0 : SLOTS_BYTES),
  write(buffer, at, commitment) {
    if (commitment.slots === 1) return SIGNED_HASH.write(buffer, at, commitment);
    buffer[at] = markerOf(2);
    U16.write(buffer, at + 1, commitment.slots);
    SIGNED_HASH.write(buffer, at + SLOTS_BYTES, commitment);
  },
  read(buffer, at) {
    const isSized = buffer[at] === markerOf(2);
    const slots = isSized ? U16.read(buffer, at + 1) : 1;
    if (isSized && slots < 2) throw new RangeError(`expected a size of 2 slots or more, not ${slots}`);
    const { publicKey, nonce, expiry, hash, signature } = SIGNED_HASH.read(buffer, isSized ? at + SLOTS_BYTES : at);
    return { publicKey, nonce, expiry, hash, signature, slots, sender: addressOf(publicKey) };
  },
});

const hashSignedPart = domainHasher("signed-commitment");

/** The digest that the sender signs, which also names the transaction. The bare hash would not do: anyone can copy it. */
export function transactionId(
  genesisHash: Hex,
  { publicKey, nonce, expiry, hash, slots }: Omit<Commitment, "signature" | "sender">,
): Hex {
  const size = slots === 1 ? "" : uint32Hex(slots);
  return hashSignedPart(genesisHash, publicKey, uint32Hex(nonce), uint32Hex(expiry), hash, size);
}

function hashOpening(genesisHash: Hex, sender: Address, nonce: number, opening: Opening): Hex {
  return commitTo(genesisHash, sender, nonce, TRANSACTION.encode(opening), opening.salt);
}

export function signCommitment(
  chain: ChainIdentity,
  { publicKey, secretKey, address }: KeyPair,
  opening: Opening,
  { nonce, expiry, slots = 1 }: Pick<Commitment, "nonce" | "expiry"> & { readonly slots?: number },
): Commitment {
  const hash = hashOpening(chain.genesisHash, address, nonce, opening);
  const digest = transactionId(chain.genesisHash, { publicKey, nonce, expiry, hash, slots });
  return {
    publicKey,
    nonce,
    expiry,
    hash,
    signature: chain.signatures.sign(digest, secretKey),
    slots,
    sender: address,
  };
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
    a.slots === b.slots
  );
}

export function isSameReveal(a: Reveal, b: Reveal | undefined): boolean {
  return (
    a.salt === b?.salt &&
    a.position === b.position &&
    a.recipient === b.recipient &&
    a.amount === b.amount &&
    a.bid === b.bid &&
    a.tip === b.tip
  );
}

/** Why the reveal cannot be used with this pack, if it cannot. */
export function revealFault(chain: ChainIdentity, pack: readonly Commitment[], reveal: Reveal): string | undefined {
  const commitment = pack[reveal.position];
  const { maxBid } = chain.genesis.params;
  if (!commitment) return `the pack has no position ${reveal.position}`;
  if (reveal.bid > maxBid) return `the bid ${reveal.bid} is above the cap of ${maxBid}`;
  if (hashOpening(chain.genesisHash, commitment.sender, commitment.nonce, reveal) !== commitment.hash) {
    return `the reveal does not open the commitment at position ${reveal.position}`;
  }
  return undefined;
}
