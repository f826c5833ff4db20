import { type Address, BEACON_BYTES, domainHasher, type Hex, uint32Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { bitmap } from "./encoding/bitmap.ts";
import { extended } from "./encoding/extended.ts";
import { ADDRESS, AMOUNT, hex, list, record, U16, U32 } from "./encoding/fields.ts";
import { OFFENCE, type Offence } from "./evidence.ts";
import { TIME } from "./header.ts";
import { isSignedBy } from "./identity.ts";
import { MAX_EVIDENCE_PER_BLOCK, MAX_GENESIS_AMOUNT, MAX_GRANTS_PER_STATEMENT, MAX_PACK } from "./limits.ts";
import { isAscending } from "./order.ts";
import type { Rules } from "./rules.ts";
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

/** What rules version 2 adds to a statement. */
interface Remarks {
  /** The signer's clock. */
  readonly timeMs: number;
  readonly grants: readonly Grant[];
  /** Double signatures that an outside engine has reported, in a form that this chain cannot check. */
  readonly accusations: readonly Offence[];
}

/** What one validator held when it was ready for a height. */
export interface Statement extends Listing, Partial<Remarks> {
  readonly height: number;
  readonly validator: number;
  readonly beaconShare: Hex;
  readonly signature: Hex;
}

export interface ValidatorKeys {
  readonly index: number;
  readonly secretKey: Hex;
  readonly beaconSecretKey: Hex;
}

export const listingFields = {
  pending: list(record<NonceRun>({ sender: ADDRESS, count: U16 }), MAX_PACK),
  reveals: bitmap(MAX_PACK),
};
const signedFields = { height: U32, validator: U16, ...listingFields, beaconShare: hex(BEACON_BYTES) };
const REMARKS: P.CoderType<Remarks> = P.struct({
  timeMs: TIME,
  grants: list(record<Grant>({ address: ADDRESS, balance: AMOUNT }), MAX_GRANTS_PER_STATEMENT),
  accusations: list(OFFENCE, MAX_EVIDENCE_PER_BLOCK),
});
const SIGNED_PART = extended(REMARKS, P.struct(signedFields), "timeMs");
export const STATEMENT: P.CoderType<Statement> = extended(
  REMARKS,
  P.struct({ ...signedFields, signature: SIGNATURE }),
  "timeMs",
);

const hashStatement = domainHasher("statement");
const hashBeaconInput = domainHasher("beacon");

export function beaconDigest(genesisHash: Hex, height: number): Hex {
  return hashBeaconInput(genesisHash, uint32Hex(height));
}

export function statementDigest(genesisHash: Hex, statement: Omit<Statement, "signature">): Hex {
  return hashStatement(genesisHash, SIGNED_PART.encode(statement));
}

export function signStatement(
  rules: Rules,
  keys: ValidatorKeys,
  height: number,
  { pending, reveals, timeMs, grants = [], accusations = [] }: Listing & Pick<Remarks, "timeMs"> & Partial<Remarks>,
): Statement {
  const beaconShare = rules.beacon.signShare(beaconDigest(rules.genesisHash, height), keys.beaconSecretKey);
  const remarks = rules.genesis.rulesVersion > 1 && { timeMs, grants, accusations };
  const signed = { height, validator: keys.index, pending, reveals, beaconShare, ...remarks };
  return { ...signed, signature: rules.signatures.sign(statementDigest(rules.genesisHash, signed), keys.secretKey) };
}

type ShareCheck = (statement: Statement) => boolean;

/** Can check any statement's beacon share, and checks these together, once. If one is bad, each is checked alone. */
export function shareChecks(rules: Rules, height: number, together: readonly Statement[] = []): ShareCheck {
  const digest = beaconDigest(rules.genesisHash, height);
  const signedOf = ({ beaconShare, validator }: Statement) => ({
    share: beaconShare,
    publicKey: rules.genesis.validators[validator]?.beaconKey ?? "",
  });
  let areAllValid: boolean | undefined;
  return (statement) => {
    if (together.length > 2 && together.includes(statement)) {
      areAllValid ??= rules.beacon.verifyAll?.(digest, together.map(signedOf)) ?? false;
      if (areAllValid) return true;
    }
    const { share, publicKey } = signedOf(statement);
    return rules.beacon.verify(share, digest, publicKey);
  };
}

/** A valid statement need not be a true one. That is why an item counts only when f + 1 statements list it. */
export function isValidStatement(
  rules: Rules,
  statement: Statement,
  previousPackSize: number,
  hasValidShare = shareChecks(rules, statement.height),
): boolean {
  const { validator, pending, reveals, signature, timeMs, grants = [] } = statement;
  return (
    (timeMs === undefined) === (rules.genesis.rulesVersion === 1) &&
    grants.every(({ balance }) => rules.params.grants && balance <= MAX_GENESIS_AMOUNT) &&
    isAscending(pending.map(({ sender }) => sender)) &&
    pending.every(({ count }) => count > 0) &&
    pending.reduce((total, { count }) => total + count, 0) <= rules.params.maxPack &&
    (reveals.at(-1) ?? -1) < previousPackSize &&
    isSignedBy(rules, validator, statementDigest(rules.genesisHash, statement), signature) &&
    hasValidShare(statement)
  );
}
