import { addressOf, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import type { ParamsInput } from "../types/params.ts";
import type { ValidatorKeys } from "../types/statement.ts";
import { resolveParams } from "../versions/default-params.ts";
import { type Rules, rulesOf } from "../versions/rules.ts";
import { RULES_VERSION, versionOf } from "../versions/versions.ts";
import { CHEAP_CRYPTOGRAPHY } from "./cheap-cryptography.ts";

export type CheapParams = ParamsInput & { readonly rulesVersion?: number };

export interface CheapChain {
  readonly rules: Rules;
  readonly validators: readonly ValidatorKeys[];
  readonly users: readonly KeyPair[];
}

function cheapKeyPair(number: number): KeyPair {
  const secretKey = sha256(uint32Hex(number));
  const publicKey = CHEAP_CRYPTOGRAPHY.signatures.publicKeyOf(secretKey);
  return { secretKey, publicKey, address: addressOf(publicKey) };
}

/** A genesis on cheap cryptography, with one user for each balance. */
export function cheapChain(
  validatorCount: number,
  balances: readonly bigint[],
  { rulesVersion = RULES_VERSION, ...params }: CheapParams = {},
): CheapChain {
  const { groupKey, members } = CHEAP_CRYPTOGRAPHY.beacon.deal(validatorCount, validatorCount);
  const pairs = members.map((_, index) => cheapKeyPair(index));
  const users = balances.map((_, index) => cheapKeyPair(validatorCount + index));
  const genesis = {
    rulesVersion,
    params: { ...resolveParams(params), ...versionOf({ rulesVersion }).impliedParams },
    beaconKey: groupKey,
    validators: pairs.map(({ publicKey }, index) => ({ publicKey, beaconKey: members[index].publicKey })),
    accounts: users.map(({ address }, index) => ({ address, balance: balances[index] })),
  };
  return {
    rules: rulesOf(genesis, CHEAP_CRYPTOGRAPHY),
    validators: pairs.map(({ secretKey }, index) => ({ index, secretKey, beaconSecretKey: members[index].secretKey })),
    users,
  };
}
