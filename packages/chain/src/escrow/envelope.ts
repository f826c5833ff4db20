/** An envelope lets the validators reveal a bid once its pack is final. No block holds one. */
import {
  domainHasher,
  ENCRYPTION_OVERHEAD_BYTES,
  type EscrowScheme,
  fromHex,
  type Hex,
  LOCK_OVERHEAD_BYTES,
  PIECE_BYTES,
  toHex,
  uint32Hex,
} from "@softbid/crypto";
import * as P from "micro-packed";
import { FLAG, HASH, hex, list, record, U16 } from "../encoding/fields.ts";
import { COMMITMENT, type Commitment, OPENING, type Opening, transactionId } from "../types/bid.ts";
import { MAX_VALIDATORS } from "../types/limits.ts";
import type { Params } from "../types/params.ts";
import type { Signers, Validator } from "../types/validators.ts";

/** Room for any opening after its length, so that an envelope does not show the length of a memo. */
const PADDED_BYTES = 176;
/** A few times what a wallet gives a commitment by default. */
const MAX_LIFETIME = { blocks: 80, minMs: 60_000, maxBlocks: 2000 };

/** One validator's piece of the key. */
export interface EncryptedPiece {
  readonly validator: number;
  /** Lets anyone check the piece once it is published. */
  readonly hash: Hex;
  readonly ciphertext: Hex;
}

export interface Envelope {
  /** The commitment, but with the envelope's signature in place of its own, so that no miner can pack it. */
  readonly head: Commitment;
  /** Its sender asks for receipts, and will not reveal. Otherwise it is only a safety net. */
  readonly isDetached: boolean;
  readonly lockedOpening: Hex;
  /** In order of validator. */
  readonly pieces: readonly EncryptedPiece[];
}

/** With its transaction's id, and the digest that its sender signs. */
export interface HashedEnvelope extends Envelope {
  readonly id: Hex;
  readonly hash: Hex;
}

/** A validator's word that it has saved an envelope, and that its own piece is sound. It says nothing of the others. */
export interface EscrowReceipt {
  readonly validator: number;
  readonly signature: Hex;
}

const PIECE = record<EncryptedPiece>({
  validator: U16,
  hash: HASH,
  ciphertext: hex(PIECE_BYTES + ENCRYPTION_OVERHEAD_BYTES),
});
const bodyFields = {
  isDetached: FLAG,
  lockedOpening: hex(PADDED_BYTES + LOCK_OVERHEAD_BYTES),
  pieces: list(PIECE, MAX_VALIDATORS),
};
const BODY = P.struct(bodyFields);
export const ENVELOPE: P.CoderType<Envelope> = P.struct({ head: COMMITMENT, ...bodyFields });

const hashBody = domainHasher("envelope");
const hashPiece = domainHasher("envelope-piece");
const hashReceipt = domainHasher("envelope-receipt");

/** An envelope is never evicted, so it may not stay long. */
export function maxEnvelopeLifetimeBlocks({ blockTimeMs }: Params): number {
  const { blocks, minMs, maxBlocks } = MAX_LIFETIME;
  return Math.min(Math.max(blocks, Math.ceil(minMs / blockTimeMs)), maxBlocks);
}

/** f + 1, so that no f validators can read a bid early. Where f is 0, one alone still cannot, unless it is the only one. */
export function piecesNeeded(validators: number): number {
  return Math.min(validators, Math.max(2, Math.floor((validators - 1) / 3) + 1));
}

export function hashed(genesisHash: Hex, envelope: Envelope): HashedEnvelope {
  const id = transactionId(genesisHash, envelope.head);
  return { ...envelope, id, hash: hashBody(id, BODY.encode(envelope)) };
}

export interface Sealable {
  readonly commitment: Commitment;
  readonly opening: Opening;
  readonly isDetached: boolean;
  /** With the key that signed the commitment. */
  sign(digest: Hex): Hex | Promise<Hex>;
}

/** Each piece is bound to the transaction's id, so a copy in another's envelope is never decrypted. */
export async function sealEnvelope(
  scheme: EscrowScheme,
  genesisHash: Hex,
  validators: readonly Validator[],
  { commitment, opening, isDetached, sign }: Sealable,
): Promise<HashedEnvelope> {
  const id = transactionId(genesisHash, commitment);
  const encoded = OPENING.encode(opening);
  const padded = toHex(Uint8Array.of(encoded.length, ...encoded)).padEnd(2 * PADDED_BYTES, "0");
  const { locked, pieces } = await scheme.lock(padded, validators.length, piecesNeeded(validators.length));
  const encrypting = validators.map(async ({ index, encryptionKey }, at) => ({
    validator: index,
    hash: hashPiece(id, uint32Hex(index), pieces[at]),
    ciphertext: await scheme.encrypt(pieces[at], encryptionKey as Hex, id),
  }));
  const unsigned = hashed(genesisHash, {
    head: commitment,
    isDetached,
    lockedOpening: locked,
    pieces: await Promise.all(encrypting),
  });
  return { ...unsigned, head: { ...commitment, signature: await sign(unsigned.hash) } };
}

export function isSignedBySender({ signatures }: Pick<Signers, "signatures">, { head, hash }: HashedEnvelope): boolean {
  return signatures.verify(head.signature, hash, head.publicKey);
}

export function isPieceOf({ id, pieces }: HashedEnvelope, validator: number, piece: Hex): boolean {
  return pieces.find((each) => each.validator === validator)?.hash === hashPiece(id, uint32Hex(validator), piece);
}

/** Nothing if the sender gave this validator a false piece, or none. */
export async function decryptPiece(
  scheme: EscrowScheme,
  envelope: HashedEnvelope,
  { index, secretKey }: { index: number; secretKey: Hex },
): Promise<Hex | undefined> {
  const own = envelope.pieces.find(({ validator }) => validator === index);
  const piece = own && (await scheme.decrypt(own.ciphertext, secretKey, envelope.id));
  return piece && isPieceOf(envelope, index, piece) ? piece : undefined;
}

/** Nothing for a false envelope. What comes out has yet to be checked against the commitment, like any reveal. */
export async function openEnvelope(
  scheme: EscrowScheme,
  { lockedOpening }: Envelope,
  pieces: readonly Hex[],
): Promise<Opening | undefined> {
  const unlocked = await scheme.unlock(lockedOpening, pieces);
  if (!unlocked) return undefined;
  const padded = fromHex(unlocked);
  try {
    return OPENING.decode(padded.subarray(1, 1 + padded[0]));
  } catch {
    return undefined;
  }
}

export function signReceipt(
  { signatures }: Pick<Signers, "signatures">,
  { hash }: HashedEnvelope,
  { index, secretKey }: { index: number; secretKey: Hex },
): EscrowReceipt {
  return { validator: index, signature: signatures.sign(hashReceipt(hash), secretKey) };
}

export function isReceiptFrom(
  { signatures }: Pick<Signers, "signatures">,
  { hash }: HashedEnvelope,
  { publicKey }: Validator,
  signature: Hex,
): boolean {
  return signatures.verify(signature, hashReceipt(hash), publicKey);
}
