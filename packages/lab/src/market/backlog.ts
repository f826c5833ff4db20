import type { Terms } from "@softbid/mechanism";
import { type Cohort, pickUsers } from "../demand/cohort.ts";
import { placeOfRank, ranksAmong } from "../demand/distributions.ts";
import { type Crowd, clipValues } from "../demand/experiment.ts";

/** All but `values`, which follow from these. */
const FIELDS = ["firstValues", "arrivedAt", "positions", "sizes", "patiences", "waitCosts", "tips"] as const;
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

/** Keeps their order, and of equal bids the earlier. */
function highestBidders(users: Uint32Array, bids: Float64Array, count: number): Uint32Array {
  const sorted = new Float64Array(users).map((user) => bids[user]).sort();
  const lowest = sorted[users.length - count];
  let equalsLeft = sorted.lastIndexOf(lowest) + 1 - (users.length - count);
  return users.filter((user) => bids[user] > lowest || (bids[user] === lowest && equalsLeft-- > 0));
}

/** The users in one rule's market, in a chain's order: by auction, and then by position. Each list is in use up to `length`. */
export class Backlog {
  length = 0;
  /** What a slot is still worth to each, after what waiting has cost. */
  values = new Float64Array(0);
  firstValues = new Float64Array(0);
  arrivedAt = new Float64Array(0);
  /** Among those who joined the same auction. */
  positions = new Float64Array(0);
  patiences = new Float64Array(0);
  sizes = new Float64Array(0);
  waitCosts = new Float64Array(0);
  tips = new Float64Array(0);
  #hasTips = false;

  admit({ values, sizes, patiences, waitCosts, tips }: Cohort, auction: number, patience: number): void {
    const start = this.length;
    this.length += values.length;
    if (this.length > this.values.length) {
      for (const field of ["values", ...FIELDS] as const) {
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
    for (let user = start; user < this.length; user++) this.positions[user] = user - start;
    put(this.patiences, patiences, patience);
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

  /** How many auctions the user has left after this one. Its value may run out before its patience. */
  auctionsAfter(user: number, auction: number): number {
    const cost = this.waitCosts[user];
    const worthwhile = cost > 0 ? Math.ceil(this.firstValues[user] / cost) - 1 : Number.POSITIVE_INFINITY;
    return Math.min(this.patiences[user], worthwhile) - (auction - this.arrivedAt[user]);
  }

  /**
   * Winners leave, as do losers with no patience or value left. Past the limit the lowest bids leave too, and of equal
   * ones the newest. Returns how many those were.
   */
  advance(won: Uint8Array, bids: Float64Array, auction: number, limit: number): number {
    let kept: Uint32Array = new Uint32Array(this.length);
    let staying = 0;
    for (let user = 0; user < this.length; user++) {
      if (!won[user] && this.auctionsAfter(user, auction) > 0) kept[staying++] = user;
    }
    kept = kept.subarray(0, staying);
    if (staying > limit) kept = highestBidders(kept, bids, limit);
    this.length = kept.length;
    for (const field of FIELDS) {
      const list = this[field];
      for (let place = 0; place < kept.length; place++) list[place] = list[kept[place]];
    }
    const { values, firstValues, arrivedAt, waitCosts } = this;
    for (let user = 0; user < kept.length; user++) {
      values[user] = Math.max(firstValues[user] - (auction + 1 - arrivedAt[user]) * waitCosts[user], 0);
    }
    return staying - kept.length;
  }

  #standing(auction: number): Uint32Array | undefined {
    if (this.length === 0 || this.arrivedAt[0] === auction) return undefined;
    const standing = new Uint32Array(this.length);
    for (let user = 0; user < this.length && this.arrivedAt[user] < auction; user++) {
      standing[user] = this.auctionsAfter(user, auction) + 1;
    }
    return standing;
  }

  /** They know how values are spread among those now waiting. Most bidding never asks, so the sort is put off. */
  crowd(auction: number, maxBid: number, sized: boolean): Crowd {
    const values = clipValues(this.values.subarray(0, this.length), maxBid);
    let sorted: Float64Array | undefined;
    const ascending = () => (sorted ??= values.toSorted());
    return {
      values,
      sizes: sized ? new Uint32Array(this.sizes.subarray(0, this.length)) : undefined,
      standing: this.#standing(auction),
      visible: true,
      distribution: (rank) => ascending()[placeOfRank(rank, values.length)] ?? 0,
      get ranks() {
        return ranksAmong(values, ascending());
      },
    };
  }
}
