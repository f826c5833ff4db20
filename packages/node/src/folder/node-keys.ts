import type { Rules, ValidatorKeys } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { isWholePeerKey } from "../network/peer-key.ts";
import { pathsIn } from "./layout.ts";
import { readSecrets } from "./node-folder.ts";

export interface NodeKeys {
  readonly peerKey: Hex;
  readonly validator?: ValidatorKeys;
}

/** Each key is tried out, since a node with a wrong one would start, and then be shunned by every peer. */
export function readKeys(dir: string, rules: Rules, index: number | null): NodeKeys {
  const { peerKey, secretKey = "", beaconSecretKey = "" } = readSecrets(dir);
  const refusal = (fault: string) => new Error(`${pathsIn(dir).secrets} ${fault}. Restore it from a copy.`);
  if (!isWholePeerKey(peerKey)) throw refusal("has a damaged peerKey");
  if (index === null) return { peerKey };
  const validator = { index, secretKey, beaconSecretKey };
  if (!signsFor(rules, validator)) throw refusal(`does not hold the keys of validator ${index} in this genesis`);
  return { peerKey, validator };
}

function signsFor(rules: Rules, { index, secretKey, beaconSecretKey = "" }: ValidatorKeys): boolean {
  const { genesis, genesisHash: digest, signatures, beacon } = rules;
  try {
    return (
      signatures.verify(signatures.sign(digest, secretKey), digest, genesis.validators[index].publicKey) &&
      beacon.verify(beacon.signShare(digest, beaconSecretKey), digest, genesis.validators[index].beaconKey ?? "")
    );
  } catch {
    return false;
  }
}
