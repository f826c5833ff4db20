import type * as Blst from "@chainsafe/blst";
import { BEACON_BYTES, type BeaconScheme } from "./beacon.ts";
import { fromHex, type Hex, isHex } from "./hex.ts";
import { cachingKeys } from "./key-cache.ts";
import { loadNative } from "./native.ts";
import { keyGenerationOn, memberIdIn } from "./node-key-generation.ts";

let loading: Promise<BeaconScheme> | undefined;

export function loadBeacon(): Promise<BeaconScheme> {
  loading ??= loadPortableBeacon().then((portable) => ({ ...portable, ...nativeSigning() }));
  return loading;
}

let initialising: ReturnType<typeof initialiseHerumi> | undefined;

async function initialiseHerumi() {
  const bls = (await import("bls-eth-wasm")).default;
  await bls.init(bls.BLS12_381);
  // Off by default, and without it a beacon would not be unique.
  bls.verifySignatureOrder(true);
  bls.verifyPublicKeyOrder(true);
  return bls;
}

export async function loadPortableBeacon(): Promise<BeaconScheme> {
  initialising ??= initialiseHerumi();
  const bls = await initialising;
  const keyGeneration = keyGenerationOn(bls);

  return {
    ...keyGeneration,
    deal(members, threshold, entropy) {
      const { commitments, shares } = keyGeneration.contribute([...Array(members).keys()], threshold, entropy);
      const publicKeyOf = (share: Hex) => bls.deserializeHexStrToSecretKey(share).getPublicKey().serializeToHexStr();
      return {
        groupKey: commitments[0],
        members: shares.map((secretKey) => ({ secretKey, publicKey: publicKeyOf(secretKey) })),
      };
    },
    signShare: (digest, secretKey) =>
      bls.deserializeHexStrToSecretKey(secretKey).sign(fromHex(digest)).serializeToHexStr(),
    verify: neverThrowing((signature, digest, publicKey) => {
      const point = bls.deserializeHexStrToSignature(signature);
      const key = bls.deserializeHexStrToPublicKey(publicKey);
      return point.serializeToHexStr() === signature && !key.isZero() && key.verify(point, fromHex(digest));
    }),
    combine(shares) {
      const combined = new bls.Signature();
      combined.recover(
        shares.map(({ share }) => bls.deserializeHexStrToSignature(share)),
        shares.map(({ index }) => memberIdIn(bls, index)),
      );
      return combined.serializeToHexStr();
    },
  };
}

/** blst is several times faster, but cannot deal or combine. */
function nativeSigning(): Pick<BeaconScheme, "signShare" | "verify" | "verifyAll"> | undefined {
  const blst = loadNative<typeof Blst>("@chainsafe/blst");
  if (!blst) return undefined;
  const keyOf = cachingKeys((publicKey) => blst.PublicKey.fromHex(publicKey, true));
  return {
    signShare: (digest, secretKey) => blst.SecretKey.fromHex(secretKey).sign(fromHex(digest)).toHex().slice(2),
    verify: neverThrowing(
      (signature, digest, publicKey) =>
        signature.length === 2 * BEACON_BYTES &&
        blst.verify(fromHex(digest), keyOf(publicKey), blst.Signature.fromHex(signature, true)),
    ),
    verifyAll: neverThrowing((digest, signed) => {
      if (!signed.every(({ share }) => isHex(share, BEACON_BYTES))) return false;
      // It checks that each share is in the group. Its random weights stop two bad shares from cancelling out.
      const sets = signed.map(({ share, publicKey }) => ({ pk: keyOf(publicKey), sig: fromHex(share) }));
      const { pk, sig } = blst.aggregateWithRandomness(sets);
      return blst.verify(fromHex(digest), pk, sig);
    }),
  };
}

function neverThrowing<Inputs extends unknown[]>(verify: (...inputs: Inputs) => boolean): typeof verify {
  return (...inputs) => {
    try {
      return verify(...inputs);
    } catch {
      return false;
    }
  };
}
