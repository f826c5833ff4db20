import { type Address, BEACON_BYTES, domainHasher, type Hex, uint32Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { bitmap } from "../encoding/bitmap.ts";
import { ADDRESS, AMOUNT, hex, implying, list, record, U16, U32 } from "../encoding/fields.ts";
import { marked } from "../encoding/marker.ts";
import { OFFENCE, type Offence } from "./evidence.ts";
import { TIME } from "./header.ts";
import { MAX_EVIDENCE_PER_BLOCK, MAX_GRANTS_PER_STATEMENT, MAX_PACK } from "./limits.ts";
import { SIGNATURE } from "./vote.ts";

/** A sender's next `count` nonces. Only consecutive nonces can be packed, so a count names them all. */
export interface NonceRun {
  readonly sender: Address;
  readonly count: number;
}

export interface Listing {
  /** In order of sender. */
  readonly pending: readonly NonceRun[];
  /** Positions in the previous pack, ascending. */
  readonly reveals: readonly number[];
}

/** Sets a balance by decree, on a test chain whose genesis allows it. */
export interface Grant {
  readonly address: Address;
  readonly balance: bigint;
}

/** A statement of rules version 1 has none. */
export interface Remarks {
  /** The signer's clock. */
  readonly timeMs: number;
  readonly grants: readonly Grant[];
  /** Double signatures that an outside engine has reported, in a form that this chain cannot check. */
  readonly accusations: readonly Offence[];
}

/** What one validator held when it was ready for a height. */
export interface Statement extends Listing, Remarks {
  /** The rules version that introduced its form. */
  readonly version: number;
  readonly height: number;
  readonly validator: number;
  readonly beaconShare: Hex;
  readonly signature: Hex;
}

export interface ValidatorKeys {
  readonly index: number;
  readonly secretKey: Hex;
  /** None until the chain has its first key. */
  readonly beaconSecretKey?: Hex;
}

export const listingFields = {
  pending: list(record<NonceRun>({ sender: ADDRESS, count: U16 }), MAX_PACK),
  reveals: bitmap(MAX_PACK),
};
const signedFields = { height: U32, validator: U16, ...listingFields, beaconShare: hex(BEACON_BYTES) };
const remarkFields = {
  timeMs: TIME,
  grants: list(record<Grant>({ address: ADDRESS, balance: AMOUNT }), MAX_GRANTS_PER_STATEMENT),
  accusations: list(OFFENCE, MAX_EVIDENCE_PER_BLOCK),
};
export const NO_REMARKS: Remarks = { timeMs: 0, grants: [], accusations: [] };

const SIGNED_PART = marked<Omit<Statement, "signature" | "version">>({
  1: implying(P.struct(signedFields), NO_REMARKS),
  2: P.struct({ ...remarkFields, ...signedFields }),
});
export const STATEMENT: P.CoderType<Statement> = P.wrap({
  encodeStream(writer, statement) {
    SIGNED_PART.encodeStream(writer, statement);
    SIGNATURE.encodeStream(writer, statement.signature);
  },
  decodeStream: (reader) => ({ ...SIGNED_PART.decodeStream(reader), signature: SIGNATURE.decodeStream(reader) }),
});

const hashStatement = domainHasher("statement");
const hashBeaconInput = domainHasher("beacon");

export function beaconDigest(genesisHash: Hex, height: number): Hex {
  return hashBeaconInput(genesisHash, uint32Hex(height));
}

export function statementDigest(genesisHash: Hex, statement: Omit<Statement, "signature">): Hex {
  return hashStatement(genesisHash, SIGNED_PART.encode(statement));
}
