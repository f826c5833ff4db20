import { addressOf, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import { resolveParams } from "../default-params.ts";
import { RULES_VERSION } from "../limits.ts";
import type { ParamsInput } from "../params.ts";
import { type Rules, rulesOf } from "../rules.ts";
import type { ValidatorKeys } from "../statement.ts";
import { CHEAP_CRYPTOGRAPHY } from "./cheap-cryptography.ts";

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
export function cheapChain(validatorCount: number, balances: readonly bigint[], params: ParamsInput = {}): CheapChain {
  const { groupKey, members } = CHEAP_CRYPTOGRAPHY.beacon.deal(validatorCount, validatorCount);
  const pairs = members.map((_, index) => cheapKeyPair(index));
  const users = balances.map((_, index) => cheapKeyPair(validatorCount + index));
  const genesis = {
    rulesVersion: RULES_VERSION,
    params: resolveParams(params),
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
