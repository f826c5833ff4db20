import { isAscending } from "../encoding/order.ts";
import type { Chain } from "../transition/chain.ts";
import { NO_BEACON } from "../types/header.ts";
import { MAX_GENESIS_AMOUNT } from "../types/limits.ts";
import {
  beaconDigest,
  type Listing,
  NO_REMARKS,
  type Remarks,
  type Statement,
  statementDigest,
  type ValidatorKeys,
} from "../types/statement.ts";
import { isSignedBy } from "../types/validators.ts";
import type { Rules } from "../versions/rules.ts";

export function signStatement(
  rules: Rules,
  keys: ValidatorKeys,
  height: number,
  { pending, reveals, timeMs, grants = [], accusations = [] }: Listing & Pick<Remarks, "timeMs"> & Partial<Remarks>,
): Statement {
  const digest = beaconDigest(rules.genesisHash, height);
  const beaconShare = keys.beaconSecretKey ? rules.beacon.signShare(digest, keys.beaconSecretKey) : NO_BEACON;
  const version = rules.version.statementVersion;
  const remarks = version === 1 ? NO_REMARKS : { timeMs, grants, accusations };
  const signed = { version, height, validator: keys.index, pending, reveals, beaconShare, ...remarks };
  return { ...signed, signature: rules.signatures.sign(statementDigest(rules.genesisHash, signed), keys.secretKey) };
}

type ShareCheck = (statement: Statement) => boolean;

/** Can check any beacon share for the next block, and checks these together, once. If one is bad, each is checked alone. */
export function shareChecks({ rules, height, validators }: Chain, together: readonly Statement[] = []): ShareCheck {
  if (!validators.beaconKey) return ({ beaconShare }) => beaconShare === NO_BEACON;
  const digest = beaconDigest(rules.genesisHash, height + 1);
  const signedOf = ({ beaconShare, validator }: Statement) => ({
    share: beaconShare,
    publicKey: validators.member(validator)?.beaconKey ?? "",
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
export function isValidStatement(chain: Chain, statement: Statement, hasValidShare: ShareCheck): boolean {
  const { rules, state, validators } = chain;
  const maxListed = validators.beaconKey ? rules.params.maxPack : 0;
  const { version, pending, reveals, grants } = statement;
  return (
    version === rules.version.statementVersion &&
    grants.every(({ balance }) => rules.params.grants && balance <= MAX_GENESIS_AMOUNT) &&
    isAscending(pending.map(({ sender }) => sender)) &&
    pending.every(({ count }) => count > 0) &&
    pending.reduce((total, { count }) => total + count, 0) <= maxListed &&
    (reveals.at(-1) ?? -1) < state.packed.commitments.length &&
    isSignedBy(chain, statement, statementDigest(rules.genesisHash, statement)) &&
    hasValidShare(statement)
  );
}
