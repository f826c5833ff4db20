import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hashLeaf, inclusionProver, merkleRoot, verifyInclusion } from "./merkle.ts";
import { MerkleTree } from "./merkle-tree.ts";

/** The recursive definition in section 2.1 of the RFC. */
function rfcRoot(leaves) {
  const digest = (...parts) => createHash("sha256").update(Buffer.concat(parts)).digest();
  if (leaves.length === 0) return digest();
  if (leaves.length === 1) return digest(Buffer.of(0), leaves[0]);
  const split = 2 ** Math.ceil(Math.log2(leaves.length) - 1);
  return digest(Buffer.of(1), rfcRoot(leaves.slice(0, split)), rfcRoot(leaves.slice(split)));
}

test("roots follow the RFC, and a proof holds only for its own leaf and place", () => {
  for (let size = 0; size <= 33; size++) {
    const leaves = Array.from({ length: size }, (_, index) => Buffer.alloc(index * 20, index));
    const hashes = leaves.map(hashLeaf);
    const root = rfcRoot(leaves).toString("hex");
    expect(merkleRoot(hashes)).toBe(root);
    hashes.forEach((leaf, index) => {
      const proof = inclusionProver(hashes)(index);
      expect(verifyInclusion(leaf, proof, root)).toBe(true);
      expect(verifyInclusion(hashLeaf(Buffer.of(255)), proof, root)).toBe(false);
      expect(verifyInclusion(leaf, { ...proof, index: index + 1 }, root)).toBe(false);
      expect(verifyInclusion(leaf, { ...proof, path: [...proof.path, root] }, root)).toBe(false);
    });
  }
});

test("an updated tree has the root of one built afresh, and preparing changes nothing", () => {
  const batches = fc.array(fc.array(fc.tuple(fc.nat(40), fc.uint8Array({ maxLength: 4 }))));
  const property = fc.property(batches, (updates) => {
    const tree = new MerkleTree();
    const leaves = [];
    for (const batch of updates) {
      const before = tree.root;
      const changed = new Map();
      for (const [wanted, data] of batch) {
        const index = Math.min(wanted, leaves.length);
        leaves[index] = data;
        changed.set(index, hashLeaf(data));
      }
      const update = tree.prepare(changed);
      expect(tree.root).toBe(before);
      tree.apply(update);
      expect([update.root, tree.root]).toEqual(Array(2).fill(rfcRoot(leaves).toString("hex")));
    }
  });
  fc.assert(property, { seed: 1 });
});

const vectors = new URL("../../../../shared/vectors/rfc6962/", import.meta.url);

test.skipIf(!existsSync(vectors))("published inclusion proofs match", () => {
  const leaves = ["", "00", "10", "2021", "3031", "40414243", "5051525354555657", "606162636465666768696a6b6c6d6e6f"];
  const hex = (base64) => Buffer.from(base64, "base64").toString("hex");
  const files = readdirSync(vectors);
  expect(files).toHaveLength(5);
  for (const file of files) {
    const { leafIdx, treeSize, root, leafHash, proof } = JSON.parse(readFileSync(new URL(file, vectors), "utf8"));
    const hashes = leaves.slice(0, treeSize).map((leaf) => hashLeaf(Buffer.from(leaf, "hex")));
    const published = { index: leafIdx, size: treeSize, path: (proof ?? []).map(hex) };
    expect(inclusionProver(hashes)(leafIdx)).toEqual(published);
    expect(verifyInclusion(hex(leafHash), published, hex(root))).toBe(true);
  }
});
