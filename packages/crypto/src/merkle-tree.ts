import type { Hex } from "./hex.ts";
import { EMPTY_ROOT, hashBranch, type InclusionProof, proofIn } from "./merkle.ts";

export interface TreeUpdate {
  readonly root: Hex;
  /** The changed nodes by index, for each level from the leaves up. */
  readonly levels: readonly ReadonlyMap<number, Hex>[];
}

/** An RFC 6962 tree that keeps its inner nodes, so that an update rehashes only the paths above the changed leaves. */
export class MerkleTree {
  readonly #levels: Hex[][] = [[]];

  get root(): Hex {
    return this.#levels[this.#levels.length - 1][0] ?? EMPTY_ROOT;
  }

  /** The roots of the subtrees of this depth, from the left. The tree's root is `merkleRoot` of them. */
  subtreeRoots(depth: number): Hex[] {
    return [...this.#levels[Math.min(depth, this.#levels.length - 1)]];
  }

  /** Works out an update without making it. New leaves must follow the last one, in order and with no gap. */
  prepare(leaves: ReadonlyMap<number, Hex>): TreeUpdate {
    if (leaves.size === 0) return { root: this.root, levels: [] };
    let width = this.#levels[0].length;
    for (const index of leaves.keys()) width = Math.max(width, index + 1);

    const levels = [leaves];
    for (let depth = 0; width > 1; depth++, width = (width + 1) >> 1) {
      const changed = levels[depth];
      const kept = this.#levels[depth] ?? [];
      const above = new Map<number, Hex>();
      for (const index of changed.keys()) {
        if (above.has(index >> 1)) continue;
        const left = index & ~1;
        above.set(index >> 1, hashBranch(changed.get(left) ?? kept[left], changed.get(left + 1) ?? kept[left + 1]));
      }
      levels.push(above);
    }
    return { root: levels[levels.length - 1].get(0) as Hex, levels };
  }

  proofOf(index: number): InclusionProof {
    return proofIn(this.#levels, index);
  }

  apply(update: TreeUpdate): void {
    update.levels.forEach((changed, depth) => {
      this.#levels[depth] ??= [];
      for (const [index, node] of changed) this.#levels[depth][index] = node;
    });
  }
}
