import type { BlockSource } from "./block-source.ts";

const PAGE = 1000;

export interface SlashTotal {
  readonly count: number;
  readonly amount: bigint;
}

interface Tally {
  readonly height: number;
  /** By validator. */
  readonly totals: ReadonlyMap<number, SlashTotal>;
}

const EMPTY: Tally = { height: 0, totals: new Map() };

/** Each validator's slashes since genesis. It reads only those that came since it was last asked. */
export class SlashTally {
  readonly #store: BlockSource;
  #tally = EMPTY;

  constructor(store: BlockSource) {
    this.#store = store;
  }

  async upTo(height: number): Promise<Tally["totals"]> {
    const base = this.#tally.height <= height ? this.#tally : EMPTY;
    const totals = new Map(base.totals);
    for (let to = height; to > base.height; ) {
      const heights = await this.#store.slashingHeights(to, Math.min(PAGE, to - base.height));
      const digests = await Promise.all(heights.filter((at) => at > base.height).map((at) => this.#store.digest(at)));
      for (const { validator, amount } of digests.flatMap(({ slashes }) => slashes)) {
        const total = totals.get(validator) ?? { count: 0, amount: 0n };
        totals.set(validator, { count: total.count + 1, amount: total.amount + amount });
      }
      to = (heights.at(-1) ?? 0) - 1;
    }
    this.#tally = { height, totals };
    return totals;
  }
}
