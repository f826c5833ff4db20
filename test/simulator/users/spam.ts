/** What a sybil sends each node at each height. None of it costs more than a deposit that comes back, and an entry fee. */
import type { Random } from "../random.ts";

export interface Target {
  /** The node's last block, and the sybil's next nonce there. */
  readonly height: number;
  readonly nonce: number;
  readonly maxPerAccount: number;
  readonly maxSlots: number;
  readonly maxPatience: number;
  readonly hasTestified: boolean;
  readonly random: Random;
}

export interface SpamTerms {
  readonly nonce: number;
  readonly expiry: number;
  readonly slots?: number;
  readonly patience?: number;
}

type Spam = (target: Target) => SpamTerms[];

const DISTANT_BLOCKS = 9000;

function run(first: number, count: number, rest: () => Omit<SpamTerms, "nonce">): SpamTerms[] {
  return Array.from({ length: count }, (_, depth) => ({ nonce: first + depth, ...rest() }));
}

export const SPAM = {
  /** As much as a node will queue, to all alike, so that it is witnessed. */
  flood: ({ nonce, maxPerAccount }) => run(nonce, 4 * maxPerAccount, () => ({ expiry: DISTANT_BLOCKS })),

  /** The same, and each stands for as long as it may, to fill the queue. */
  "standing flood": ({ nonce, maxPerAccount, maxPatience }) =>
    run(nonce, 4 * maxPerAccount, () => ({ expiry: DISTANT_BLOCKS, patience: maxPatience })),

  /** All but the next nonce, so that none can be packed. */
  gap: ({ nonce, maxPerAccount }) => run(nonce + 1, 4 * maxPerAccount - 1, () => ({ expiry: DISTANT_BLOCKS })),

  /** To some nodes only, and gone after one block. It takes room in their statements and is seldom packed. */
  whisper: ({ height, nonce, maxPerAccount, maxPatience, random }) =>
    run(nonce, random.chance(0.4) ? maxPerAccount : 0, () => ({ expiry: height + 1, patience: maxPatience })),

  /** Other sizes for each node, so that a miner's copies may cost more than the balance that the witnesses counted on. */
  "split sizes"({ height, nonce, maxPerAccount, maxSlots, maxPatience, random }) {
    const largest = random.pick([1, maxSlots]);
    return run(nonce, maxPerAccount, () => ({
      expiry: height + 2,
      slots: random.integer(1, largest),
      patience: random.integer(0, maxPatience),
    }));
  },

  /** Small ones to be listed, and larger ones in their place once the node's statement has promised the small. */
  replace: ({ height, nonce, maxPerAccount, maxSlots, maxPatience, hasTestified }) =>
    run(nonce, maxPerAccount, () =>
      hasTestified ? { expiry: height + 2, slots: maxSlots, patience: maxPatience } : { expiry: height + 1 },
    ),
} satisfies Record<string, Spam>;

export type SpamName = keyof typeof SPAM;
