import { existsSync } from "node:fs";
import { hexSchema, type Rules, type ValidatorKeys } from "@softbid/chain";
import { OWNER_ONLY, readJsonFile, readVersioned, writeVersioned } from "@softbid/client/files";
import { BEACON_KEY_BYTES, BEACON_SECRET_BYTES, type Hex } from "@softbid/crypto";
import * as z from "zod";
import type { BeaconShare, OwnKeys } from "../application/seat.ts";
import { isWholePeerKey } from "../network/peer-key.ts";
import { pathsIn } from "./layout.ts";
import { readSecrets } from "./node-folder.ts";

export interface NodeKeys {
  readonly peerKey: Hex;
  /** Of a founder whose keys were dealt. */
  readonly validator?: ValidatorKeys;
  /** Those, or the key on its card. */
  readonly own?: OwnKeys;
}

const sharesSchema = z.strictObject({
  shares: z.array(
    z.strictObject({
      attempt: z.int().min(1),
      publicKey: hexSchema(BEACON_KEY_BYTES),
      secretKey: hexSchema(BEACON_SECRET_BYTES),
    }),
  ),
});

/** Each key is tried out, since a node with a wrong one would start, and then be shunned by every peer. */
export function readKeys(dir: string, rules: Rules, index: number | null): NodeKeys {
  const { peerKey, secretKey = "", beaconSecretKey = "" } = readSecrets(dir);
  const refusal = (fault: string) => new Error(`${pathsIn(dir).secrets} ${fault}. Restore it from a copy.`);
  if (!isWholePeerKey(peerKey)) throw refusal("has a damaged peerKey");
  if (secretKey && !beaconSecretKey && (index === null || !rules.genesis.beaconKey)) {
    if (!fitsCard(dir, rules, secretKey)) throw refusal(`does not hold the key on ${pathsIn(dir).card}`);
    return { peerKey, own: { secretKey } };
  }
  if (index === null) return { peerKey };
  const validator = { index, secretKey, beaconSecretKey };
  if (!signsFor(rules, validator)) throw refusal(`does not hold the keys of validator ${index} in this genesis`);
  return { peerKey, validator, own: validator };
}

/** With another key, a validator would take itself for a follower, and say nothing. */
function fitsCard(dir: string, { signatures }: Rules, secretKey: Hex): boolean {
  const { card } = pathsIn(dir);
  const stated = existsSync(card) ? Object(readJsonFile(card)).publicKey : undefined;
  try {
    const publicKey = signatures.publicKeyOf(secretKey);
    return publicKey === (stated ?? publicKey);
  } catch {
    return false;
  }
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

/** Each is tried out too. */
export function readBeaconShares(dir: string, { beacon }: Rules): readonly BeaconShare[] {
  const path = pathsIn(dir).beaconKeys;
  const shares = existsSync(path) ? readVersioned(path, sharesSchema).shares : [];
  if (shares.every(({ secretKey, publicKey }) => beacon.addShares([secretKey])?.publicKey === publicKey)) return shares;
  throw new Error(`${path} has a damaged share. Restore it from a copy.`);
}

export function writeBeaconShares(dir: string, shares: readonly BeaconShare[]): void {
  writeVersioned(pathsIn(dir).beaconKeys, { shares }, OWNER_ONLY);
}
