import {
  ADDRESS_BYTES,
  type Address,
  domainHasher,
  ENCRYPTION_KEY_BYTES,
  type Hex,
  PUBLIC_KEY_BYTES,
  SIGNATURE_BYTES,
  type SignatureScheme,
  signatures,
} from "@softbid/crypto";
import * as P from "micro-packed";
import * as z from "zod";
import { hex, TEXT, U16 } from "../encoding/fields.ts";
import { hexSchema } from "../encoding/schemas.ts";
import { invalidInput, validate } from "../encoding/validate.ts";

/** A validator's public half, signed by itself. It names no chain, so that a genesis can be made from cards. */
export interface Card {
  readonly publicKey: Hex;
  readonly encryptionKey: Hex;
  /** A multiaddr with its peer id. */
  readonly peerAddress: string;
  readonly cometValidatorKey: Hex;
  readonly cometNodeKey: Hex;
  /** On the host of its peer address. */
  readonly cometPort: number;
  readonly signature: Hex;
}

const ED25519_KEY_BYTES = 32;
/** Every node dials it, and CometBFT refuses to start with a host that it cannot parse. */
const PEER_ADDRESS = /^\/(ip6\/[\da-f:.]{2,45}|(ip4|dns[46]?)\/[\w.-]{1,160})\/tcp\/\d{1,5}\/p2p\/[A-Za-z\d]{1,64}$/;

export const cardSchema = z.strictObject({
  publicKey: hexSchema(PUBLIC_KEY_BYTES),
  encryptionKey: hexSchema(ENCRYPTION_KEY_BYTES),
  peerAddress: z.string().regex(PEER_ADDRESS, "expected a multiaddr like /ip4/10.0.0.1/tcp/9645/p2p/12D3Koo…"),
  cometValidatorKey: hexSchema(ED25519_KEY_BYTES),
  cometNodeKey: hexSchema(ED25519_KEY_BYTES),
  cometPort: z.int().min(1).max(65_535),
  signature: hexSchema(SIGNATURE_BYTES),
});

const signedFields = {
  publicKey: hex(PUBLIC_KEY_BYTES),
  encryptionKey: hex(ENCRYPTION_KEY_BYTES),
  peerAddress: TEXT,
  cometValidatorKey: hex(ED25519_KEY_BYTES),
  cometNodeKey: hex(ED25519_KEY_BYTES),
  cometPort: U16,
};
const SIGNED_PART = P.struct(signedFields);
export const CARD: P.CoderType<Card> = P.struct({ ...signedFields, signature: hex(SIGNATURE_BYTES) });

const hashCard = domainHasher("card");
const hashStakeAddress = domainHasher("stake-address");

export function signCard(signatures: SignatureScheme, fields: Omit<Card, "signature">, secretKey: Hex): Card {
  return { ...fields, signature: signatures.sign(hashCard(SIGNED_PART.encode(fields)), secretKey) };
}

export function isSoundCard(signatures: SignatureScheme, card: Card): boolean {
  return (
    cardSchema.safeParse(card).success &&
    signatures.verify(card.signature, hashCard(SIGNED_PART.encode(card)), card.publicKey)
  );
}

export function parseCard(json: unknown, subject: string): Card {
  const card = validate(cardSchema, json, subject);
  if (isSoundCard(signatures, card)) return card;
  throw invalidInput(subject, "its signature does not match. Ask its owner for the card again, and do not edit it.");
}

/** Whether two validators share a key of any kind, so that one could pass for the other. */
export function sharesKeys(validators: readonly Partial<Card>[]): boolean {
  const keys = validators
    .flatMap((each) => [
      each.publicKey,
      each.encryptionKey,
      each.peerAddress?.split("/").at(-1),
      each.cometValidatorKey,
      each.cometNodeKey,
    ])
    .filter((key) => key !== undefined);
  return new Set(keys).size < keys.length;
}

/** A plain transfer to it is stake. No key has this address, so nobody can spend from it. */
export function stakeAddressOf(publicKey: Hex): Address {
  return hashStakeAddress(publicKey).slice(0, 2 * ADDRESS_BYTES);
}
