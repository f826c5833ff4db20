import { addressOf, type Hex, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import { type Card, signCard } from "../types/card.ts";
import type { ParamsInput } from "../types/params.ts";
import type { ValidatorKeys } from "../types/statement.ts";
import { resolveParams } from "../versions/default-params.ts";
import { type Rules, rulesOf } from "../versions/rules.ts";
import { RULES_VERSION, versionOf } from "../versions/versions.ts";
import { CHEAP_CRYPTOGRAPHY } from "./cheap-cryptography.ts";
import { cheapEncryptionKeyOf } from "./cheap-escrow.ts";

export type CheapParams = ParamsInput & {
  readonly rulesVersion?: number;
  /** Without encryption keys, the set cannot change either. */
  readonly hasEscrow?: boolean;
  readonly fromCards?: boolean;
};

export interface CheapChain {
  readonly rules: Rules;
  readonly validators: readonly ValidatorKeys[];
  readonly users: readonly KeyPair[];
}

const FIRST_CANDIDATE = 2 ** 31;

function cheapKeyPair(number: number): KeyPair {
  const secretKey = sha256(uint32Hex(number));
  const publicKey = CHEAP_CRYPTOGRAPHY.signatures.publicKeyOf(secretKey);
  return { secretKey, publicKey, address: addressOf(publicKey) };
}

function cardOf({ publicKey, secretKey }: KeyPair): Card {
  const fields = {
    publicKey,
    encryptionKey: cheapEncryptionKeyOf(secretKey),
    peerAddress: `/ip4/127.0.0.1/tcp/9645/p2p/${secretKey}`,
    cometValidatorKey: sha256("c0", secretKey),
    cometNodeKey: sha256("c1", secretKey),
    cometPort: 9646,
  };
  return signCard(CHEAP_CRYPTOGRAPHY.signatures, fields, secretKey);
}

/** Someone who may be voted in, and is in no cheap genesis. */
export function cheapCandidate(number: number): { readonly secretKey: Hex; readonly card: Card } {
  const pair = cheapKeyPair(FIRST_CANDIDATE + number);
  return { secretKey: pair.secretKey, card: cardOf(pair) };
}

/** A genesis on cheap cryptography, with one user for each balance. */
export function cheapChain(
  validatorCount: number,
  balances: readonly bigint[],
  { rulesVersion = RULES_VERSION, hasEscrow, fromCards, ...params }: CheapParams = {},
): CheapChain {
  const { groupKey, members } = CHEAP_CRYPTOGRAPHY.beacon.deal(validatorCount, validatorCount);
  const pairs = members.map((_, index) => cheapKeyPair(index));
  const users = balances.map((_, index) => cheapKeyPair(validatorCount + index));
  const dealt = pairs.map(({ publicKey, secretKey }, index) => ({
    publicKey,
    beaconKey: members[index].publicKey,
    ...(hasEscrow && { encryptionKey: cheapEncryptionKeyOf(secretKey) }),
  }));
  const genesis = {
    rulesVersion,
    params: { ...resolveParams(params), ...versionOf({ rulesVersion }).impliedParams },
    ...(fromCards ? { validators: pairs.map(cardOf) } : { beaconKey: groupKey, validators: dealt }),
    accounts: users.map(({ address }, index) => ({ address, balance: balances[index] })),
  };
  return {
    rules: rulesOf(genesis, CHEAP_CRYPTOGRAPHY),
    validators: pairs.map(({ secretKey }, index) => ({
      index,
      secretKey,
      beaconSecretKey: fromCards ? undefined : members[index].secretKey,
    })),
    users,
  };
}
