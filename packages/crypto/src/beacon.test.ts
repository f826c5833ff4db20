import { bls12_381 } from "@noble/curves/bls12-381.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sha256 } from "./hash.ts";
import { fromHex, toHex } from "./hex.ts";
import { loadBeacon, loadPortableBeacon } from "./node-beacon.ts";

const fastest = await loadBeacon();
const portable = await loadPortableBeacon();
const digest = sha256("01");

function dealAndSign(members, threshold) {
  const dealt = fastest.deal(members, threshold);
  const shares = dealt.members.map(({ secretKey }, index) => ({ index, share: fastest.signShare(digest, secretKey) }));
  return { ...dealt, shares };
}

test("every quorum gives the same beacon, and fewer shares give none", () => {
  const { groupKey, shares } = dealAndSign(4, 3);
  const beacons = shares.map((absent) => fastest.combine(shares.filter((share) => share !== absent)));
  expect(new Set(beacons).size).toBe(1);
  expect(fastest.verify(beacons[0], digest, groupKey)).toBe(true);
  expect(fastest.verify(beacons[0], sha256("02"), groupKey)).toBe(false);
  expect(fastest.verify(fastest.combine(shares.slice(0, 2)), digest, groupKey)).toBe(false);
});

test.each([
  [1, 1],
  [7, 5],
])("an independent library accepts the beacon of %i members", (members, threshold) => {
  const { groupKey, shares } = dealAndSign(members, threshold);
  const beacon = fastest.combine(shares.slice(-threshold));
  const message = bls12_381.longSignatures.hash(fromHex(digest), "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_");
  expect(bls12_381.longSignatures.verify(fromHex(beacon), message, fromHex(groupKey))).toBe(true);
});

test("both back ends sign alike and accept only the one encoding", () => {
  const { members, shares } = dealAndSign(2, 2);
  const [{ secretKey, publicKey }] = members;
  expect(portable.signShare(digest, secretKey)).toBe(shares[0].share);
  const verdicts = (share, key = publicKey) => [portable, fastest].map((scheme) => scheme.verify(share, digest, key));
  expect(verdicts(shares[0].share)).toEqual([true, true]);
  expect(verdicts(shares[1].share)).toEqual([false, false]);
  expect(verdicts("c0".padEnd(192, "0"), "c0".padEnd(96, "0"))).toEqual([false, false]);
  const flipsOneBit = fc.property(fc.nat(96 * 8 - 1), (bit) => {
    const bytes = fromHex(shares[0].share);
    bytes[bit >> 3] ^= 0x80 >> (bit & 7);
    expect(verdicts(toHex(bytes))).toEqual([false, false]);
  });
  fc.assert(flipsOneBit, { seed: 1, numRuns: 40, examples: [[0], [1], [2]] });
});

test.skipIf(!fastest.verifyAll)("shares pass together only if each is valid, though their errors cancel out", () => {
  const { members, shares } = dealAndSign(4, 3);
  const good = shares.map(({ share }) => share);
  const passes = (...tried) =>
    fastest.verifyAll(
      digest,
      tried.map((share, index) => ({ share, publicKey: members[index].publicKey })),
    );
  expect(passes(...good)).toBe(true);
  expect(passes(good[1], good[0], good[2], good[3])).toBe(false);

  const { Point } = bls12_381.G2;
  const { Fp2 } = bls12_381.fields;
  const plain = Point.fromHex(good[3]);
  const others = [`c0${"00".repeat(95)}`, "ff".repeat(96), plain.toHex(false), plain.negate().toHex(), ""];
  for (const bad of others) expect(passes(...good.slice(0, 3), bad)).toBe(false);

  // A point of order 13 would vanish under one random weight in 13, were the group not checked.
  const { b } = Point.CURVE();
  const cofactor = Point.CURVE().h;
  const times = (point, n) => (n === 0n ? Point.ZERO : times(point.double(), n >> 1n).add(n & 1n ? point : Point.ZERO));
  const x = Fp2.fromBigTuple([2n, 0n]);
  const outside = Point.fromAffine({ x, y: Fp2.sqrt(Fp2.add(Fp2.pow(x, 3n), b)) });
  const small = times(outside, (cofactor / 169n) * Point.Fn.ORDER);
  expect([small.is0(), times(small, 13n).is0()]).toEqual([false, true]);
  const { c0, c1 } = plain.add(small).toAffine().x;
  for (const flags of [0x80n, 0xa0n]) {
    const bad = (c1 | (flags << 376n)).toString(16) + c0.toString(16).padStart(96, "0");
    for (let tries = 0; tries < 60; tries++) expect(passes(...good.slice(0, 3), bad)).toBe(false);
  }
});

test("members who each deal end up with shares of the sum of their keys, by an independent library", () => {
  const members = [2, 5, 6, 700];
  const dealings = members.map(() => fastest.contribute(members, 3));
  const commitments = dealings.reduce((sum, dealing) => fastest.addCommitments(sum, dealing.commitments), []);
  const points = dealings.map((dealing) => bls12_381.G1.Point.fromHex(dealing.commitments[0]));
  expect(commitments[0]).toBe(points.reduce((sum, point) => sum.add(point)).toHex());

  const keys = members.map((_, at) => fastest.addShares(dealings.map(({ shares }) => shares[at])));
  expect(fastest.memberKeys(commitments, members)).toEqual(keys.map(({ publicKey }) => publicKey));
  const shares = members.map((index, at) => ({ index, share: fastest.signShare(digest, keys[at].secretKey) }));
  const isBeacon = (some) => fastest.verify(fastest.combine(some), digest, commitments[0]);
  expect([shares.slice(1), shares.slice(0, 3), shares.slice(2)].map(isBeacon)).toEqual([true, true, false]);
});

test("a commitment outside the group, and a share that is too large, are refused", () => {
  // x = 0 is on the curve, with order 3, and x = 1 is not on it.
  const points = [0, 1, 4].map((x) => `80${"00".repeat(46)}0${x}`);
  for (const point of [...points, "ff".repeat(48), "00".repeat(48)])
    expect(fastest.addCommitments([], [point])).toBeUndefined();
  expect(fastest.addShares(["ff".repeat(32)])).toBeUndefined();
});
