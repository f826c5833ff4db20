import type * as Herumi from "bls-eth-wasm";
import type { KeyGenerationScheme } from "./beacon.ts";
import { fromHex, type Hex } from "./hex.ts";

type Bls = Omit<typeof Herumi, "default">;

export function memberIdIn(bls: Bls, index: number) {
  const id = new (bls as unknown as { Id: new () => Parameters<Herumi.SecretKeyType["share"]>[1] }).Id();
  // The polynomial's value at 0 is the group's secret.
  id.setInt(index + 1);
  return id;
}

/** The library refuses a number that is too large, and a point outside the group, by throwing. */
function unlessMalformed<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}

export function keyGenerationOn(bls: Bls): KeyGenerationScheme {
  // Reading a point costs far more than adding it, and each sum is read again by the next call.
  let lastRead = new Map<Hex, Herumi.PublicKeyType>();
  const pointsOf = (keys: readonly Hex[]) =>
    keys.map((key) => lastRead.get(key) ?? bls.deserializeHexStrToPublicKey(key));
  const written = (points: Herumi.PublicKeyType[]) => {
    const keys = points.map((point) => point.serializeToHexStr());
    lastRead = new Map(keys.map((key, at) => [key, points[at]]));
    return keys;
  };

  return {
    contribute(members, threshold, entropy) {
      const polynomial = Array.from({ length: threshold }, (_, index) => {
        const coefficient = new bls.SecretKey();
        if (entropy) coefficient.setHashOf(fromHex(entropy(index)));
        else coefficient.setByCSPRNG();
        return coefficient;
      });
      return {
        commitments: polynomial.map((coefficient) => coefficient.getPublicKey().serializeToHexStr()),
        shares: members.map((index) => {
          const share = new bls.SecretKey();
          share.share(polynomial, memberIdIn(bls, index));
          return share.serializeToHexStr();
        }),
      };
    },
    addCommitments: (sum, added) =>
      unlessMalformed(() => {
        const points = added.map((key) => bls.deserializeHexStrToPublicKey(key));
        for (const [at, earlier] of pointsOf(sum).entries()) points[at].add(earlier);
        return written(points);
      }),
    memberKeys(commitments, members) {
      const points = pointsOf(commitments);
      return members.map((index) => {
        const key = new bls.PublicKey();
        key.share(points, memberIdIn(bls, index));
        return key.serializeToHexStr();
      });
    },
    addShares: (shares) =>
      unlessMalformed(() => {
        const [sum, ...rest] = shares.map((share) => bls.deserializeHexStrToSecretKey(share));
        for (const share of rest) sum.add(share);
        return { secretKey: sum.serializeToHexStr(), publicKey: sum.getPublicKey().serializeToHexStr() };
      }),
  };
}
