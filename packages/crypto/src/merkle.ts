/** Merkle trees as in RFC 6962. Pairing from the left and lifting an odd last node gives the RFC's shape. */
import { sha256 } from "./hash.ts";
import type { Hex } from "./hex.ts";

const LEAF = Uint8Array.of(0);
const BRANCH = Uint8Array.of(1);
export const EMPTY_ROOT = sha256();

export interface InclusionProof {
  readonly index: number;
  readonly size: number;
  /** Siblings, from the leaf upwards. */
  readonly path: readonly Hex[];
}

export function hashLeaf(data: Uint8Array): Hex {
  return sha256(LEAF, data);
}

export function hashBranch(left: Hex, right: Hex | undefined): Hex {
  return right === undefined ? left : sha256(BRANCH, left, right);
}

function levelAbove(level: readonly Hex[]): Hex[] {
  const above: Hex[] = [];
  for (let left = 0; left < level.length; left += 2) above.push(hashBranch(level[left], level[left + 1]));
  return above;
}

export function merkleRoot(leafHashes: readonly Hex[]): Hex {
  let level = leafHashes;
  while (level.length > 1) level = levelAbove(level);
  return level[0] ?? EMPTY_ROOT;
}

/** Hashes the tree once, after which a proof takes no hashing. */
export function inclusionProver(leafHashes: readonly Hex[]): (index: number) => InclusionProof {
  const levels = [leafHashes];
  while (levels[levels.length - 1].length > 1) levels.push(levelAbove(levels[levels.length - 1]));
  return (index) => proofIn(levels, index);
}

/** Takes a tree's nodes, from the leaves up. */
export function proofIn(levels: readonly (readonly Hex[])[], index: number): InclusionProof {
  if (levels[0][index] === undefined) throw new RangeError(`the tree has no leaf ${index}`);
  const path = levels.flatMap((level, depth) => level[(index >> depth) ^ 1] ?? []);
  return { index, size: levels[0].length, path };
}

/** A root does not fix its tree's size, so take `size` from a source that you trust if the index matters. */
export function verifyInclusion(leafHash: Hex, proof: InclusionProof, root: Hex): boolean {
  return rootFromPath(leafHash, proof) === root;
}

/** Nothing if the path does not fit the index and the size. */
export function rootFromPath(leafHash: Hex, { index, size, path }: InclusionProof): Hex | undefined {
  if (!Number.isInteger(index) || index < 0 || index >= size || size >= 2 ** 31) return undefined;
  let node = leafHash;
  let used = 0;
  for (let at = index, width = size; width > 1; at >>= 1, width = (width + 1) >> 1) {
    if ((at ^ 1) >= width) continue;
    const sibling = path[used++];
    if (sibling?.length !== leafHash.length) return undefined;
    node = at & 1 ? hashBranch(sibling, node) : hashBranch(node, sibling);
  }
  return used === path.length ? node : undefined;
}
