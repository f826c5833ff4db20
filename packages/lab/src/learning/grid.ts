import type { Distribution } from "../demand/distributions.ts";
import { range } from "../statistics.ts";

/** A power of two, for the search. */
export const CELLS = 128;
/** The last cell holds every value from the top up, and as a bid is the top itself. */
const LAST = CELLS - 1;
/** The share of the cells that are spread evenly, so that no range of bids goes untried. */
const EVEN_SHARE = 0.15;
const SMOOTHING_PASSES = 6;

/** Cuts amounts into cells. Values and bids share them, so that bidding in one's own cell is bidding one's value. */
export class Grid {
  /** Where each cell starts. */
  readonly edges: Float64Array;

  constructor(edges: Float64Array) {
    this.edges = edges;
  }

  /** Finest where values are commonest. */
  static over(distribution: Distribution, top: number): Grid {
    const edges = new Float64Array(CELLS).map((_, cell) => Math.min(distribution(cell / CELLS), top));
    [edges[0], edges[LAST]] = [0, top];
    return new Grid(edges).refined([new Float64Array(CELLS).fill(1)]);
  }

  cellOf(amount: number): number {
    const { edges } = this;
    let cell = 0;
    for (let step = CELLS >> 1; step > 0; step >>= 1) cell += step & -Number(edges[cell + step] <= amount);
    return cell;
  }

  /** `share` of the way through a cell. */
  within(cell: number, share: number): number {
    const { edges } = this;
    return cell === LAST ? edges[LAST] : edges[cell] + share * (edges[cell + 1] - edges[cell]);
  }

  /** A grid on which each cell holds an equal part of these masses, which count alike. Each is given by cell. */
  refined(masses: readonly Float64Array[]): Grid {
    const { edges } = this;
    const totals = masses.map((mass) => range(LAST).reduce((total, cell) => total + mass[cell], 0));
    const weights = range(LAST).map((cell) => {
      const shares = masses.reduce((sum, mass, kind) => sum + (totals[kind] > 0 ? mass[cell] / totals[kind] : 0), 0);
      return (EVEN_SHARE * (edges[cell + 1] - edges[cell])) / edges[LAST] + ((1 - EVEN_SHARE) * shares) / masses.length;
    });
    const each = weights.reduce((total, weight) => total + weight) / LAST;
    const refined = edges.slice();
    let [cell, below] = [0, 0];
    for (let edge = 1; edge < LAST; edge++) {
      while (below + weights[cell] < edge * each) below += weights[cell++];
      refined[edge] = this.within(cell, (edge * each - below) / weights[cell]);
    }
    // With a wide cell right above a crowd of narrow ones, nobody could outbid the crowd by a little.
    let smooth = refined;
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
      smooth = smooth.map((edge, at, all) =>
        at === 0 || at === LAST ? edge : (all[at - 1] + 2 * edge + all[at + 1]) / 4,
      );
    }
    return new Grid(smooth);
  }

  /** At the middle of each cell. */
  middles(): Float64Array {
    return this.edges.map((_, cell) => this.within(cell, 0.5));
  }
}

/** Fills `into` with the broken line through the points, at each of `at`. Both rise. Beyond the points it is left alone. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, at: Float64Array, into: Float64Array): void {
  let next = 0;
  for (let place = 0; place < at.length; place++) {
    while (next < xs.length && xs[next] < at[place]) next++;
    if (next === xs.length) return;
    if (xs[next] === at[place]) into[place] = ys[next];
    else if (next > 0)
      into[place] = ys[next] + ((ys[next - 1] - ys[next]) * (xs[next] - at[place])) / (xs[next] - xs[next - 1]);
  }
}

/** Moves each entry halfway to the line between its neighbours. Noise would otherwise gather bids in spikes. */
export function smooth(list: Float64Array, at: Float64Array): void {
  const old = list.slice();
  for (let place = 0; place < list.length; place++) {
    const cell = place % CELLS;
    if (cell === 0 || cell === LAST) continue;
    const share = (at[cell] - at[cell - 1]) / (at[cell + 1] - at[cell - 1]) || 0;
    list[place] = (old[place] + (1 - share) * old[place - 1] + share * old[place + 1]) / 2;
  }
}
