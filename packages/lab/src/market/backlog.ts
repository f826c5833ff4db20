import type { Terms } from "@softbid/mechanism";
import { type Cohort, pickUsers } from "../demand/cohort.ts";
import { placeOfRank, ranksAmong } from "../demand/distributions.ts";
import { type Crowd, clipValues } from "../demand/experiment.ts";

/** Past this many, those who have waited longest are turned out. */
export const MAX_BACKLOG = 100_000;

const FIELDS = ["values", "firstValues", "arrivedAt", "sizes", "waitCosts", "tips"] as const;
const NO_TIP = -1;

/** Leaves out those who find the rule's posted price too high to try. */
export function joining(arrivals: Cohort, terms: Terms): Cohort {
  const { balkPrices } = arrivals;
  const posted = terms.baseFee ?? terms.price;
  if (!balkPrices || posted === undefined) return arrivals;
  const everyone = new Uint32Array(balkPrices.length).map((_, user) => user);
  return pickUsers(
    arrivals,
    everyone.filter((user) => posted < balkPrices[user]),
  );
}

/** The users in one rule's market, oldest first. Each list is in use up to `length`. */
export class Backlog {
  length = 0;
  /** What a slot is still worth to each, after what waiting has cost. */
  values = new Float64Array(0);
  firstValues = new Float64Array(0);
  arrivedAt = new Float64Array(0);
  sizes = new Float64Array(0);
  waitCosts = new Float64Array(0);
  tips = new Float64Array(0);
  #hasTips = false;

  admit({ values, sizes, waitCosts, tips }: Cohort, auction: number): void {
    const start = this.length;
    this.length += values.length;
    if (this.length > this.values.length) {
      for (const field of FIELDS) {
        const wider = new Float64Array(2 * this.length);
        wider.set(this[field]);
        this[field] = wider;
      }
    }
    const put = (list: Float64Array, given: ArrayLike<number> | undefined, fallback: number) =>
      given ? list.set(given, start) : list.fill(fallback, start, this.length);
    this.values.set(values, start);
    this.firstValues.set(values, start);
    put(this.arrivedAt, undefined, auction);
    put(this.sizes, sizes, 1);
    put(this.waitCosts, waitCosts, 0);
    put(this.tips, tips, NO_TIP);
    this.#hasTips ||= tips !== undefined;
  }

  /** Users who fixed a tip offer that, in place of the one that the rule's bidding chose. */
  withOwnTips(chosen: Float64Array): Float64Array {
    if (!this.#hasTips) return chosen;
    const tips = this.tips.slice(0, this.length);
    for (let user = 0; user < tips.length; user++) if (tips[user] === NO_TIP) tips[user] = chosen[user];
    return tips;
  }

  /** Winners leave, as do losers with no patience or value left. Returns how many it turned out for want of room. */
  advance(won: Uint8Array, auction: number, patience: number): number {
    const { values, firstValues, arrivedAt, sizes, waitCosts, tips } = this;
    let kept = 0;
    for (let user = 0; patience > 0 && user < this.length; user++) {
      const wait = auction + 1 - arrivedAt[user];
      const value = firstValues[user] - wait * waitCosts[user];
      if (won[user] || wait > patience || (value <= 0 && waitCosts[user] > 0)) continue;
      values[kept] = value;
      firstValues[kept] = firstValues[user];
      arrivedAt[kept] = arrivedAt[user];
      sizes[kept] = sizes[user];
      waitCosts[kept] = waitCosts[user];
      tips[kept++] = tips[user];
    }
    const excess = Math.max(kept - MAX_BACKLOG, 0);
    if (excess > 0) for (const field of FIELDS) this[field].copyWithin(0, excess, kept);
    this.length = kept - excess;
    return excess;
  }

  /** They know how values are spread among those now waiting. Most bidding never asks, so the sort is put off. */
  crowd(maxBid: number, sized: boolean): Crowd {
    const values = clipValues(this.values.subarray(0, this.length), maxBid);
    let sorted: Float64Array | undefined;
    const ascending = () => (sorted ??= values.toSorted());
    return {
      values,
      sizes: sized ? new Uint32Array(this.sizes.subarray(0, this.length)) : undefined,
      visible: true,
      distribution: (rank) => ascending()[placeOfRank(rank, values.length)] ?? 0,
      get ranks() {
        return ranksAmong(values, ascending());
      },
    };
  }
}
