import { CELLS, type Grid } from "./grid.ts";
import type { Policy } from "./policy.ts";

/** A user with more patience left plans as if it had this much. */
export const HORIZON = 128;
/** How far above the grid's top the last point lies, which gives the slope there. */
const FAR = 2;
/** The share of the experience that is kept from one plan to the next. */
const MEMORY = 0.97;
/** As many users are taken to have met just what was forecast. */
const PRIOR_USERS = 20;

/**
 * What winning now is worth to a user who may bid again: its value, less what it expects from its later auctions. It then
 * bids as a user of that value with no patience would.
 *
 * The forecast takes each later auction for a fresh draw. But prices persist, and whoever has lost so far is likelier to
 * lose again. So it is corrected by what users of that value and patience have really met.
 */
export class Waiting {
  readonly grid: Grid;
  readonly #policy: Policy;
  readonly #points: Float64Array;
  /** By the auctions left after this one, what those are worth to a user at each point. */
  readonly #worth: Float64Array[];
  /** By the auctions left and the cell of the value: how many bid, and by how much they beat the forecast in all. */
  readonly #users: Float64Array;
  readonly #surprises: Float64Array;

  constructor(policy: Policy, patience: number) {
    const stages = Math.min(patience, HORIZON) + 1;
    this.grid = policy.grid;
    this.#policy = policy;
    this.#points = Float64Array.of(...this.grid.edges, FAR * this.grid.edges[CELLS - 1]);
    this.#worth = Array.from({ length: stages }, () => new Float64Array(CELLS + 1));
    this.#users = new Float64Array(stages * CELLS);
    this.#surprises = new Float64Array(stages * CELLS);
  }

  valueNow(value: number, left: number, cell = this.grid.cellOf(value)): number {
    if (left <= 0) return value;
    const points = this.#points;
    const worth = this.#worth[Math.min(left, this.#worth.length - 1)];
    const share = (value - points[cell]) / (points[cell + 1] - points[cell]);
    return Math.max(value - worth[cell] - share * (worth[cell + 1] - worth[cell]), 0);
  }

  /** What one auction should bring a user to whom winning now is worth this much. */
  forecast(valueNow: number, cell = this.grid.cellOf(valueNow)): number {
    const { chances, costs } = this.#policy.played;
    return valueNow * chances[cell] - costs[cell];
  }

  note(cell: number, left: number, surprise: number): void {
    if (left >= this.#worth.length) return;
    this.#users[left * CELLS + cell]++;
    this.#surprises[left * CELLS + cell] += surprise;
  }

  /** Works back from the last auction. */
  plan(waitCost: number): void {
    const [users, surprises] = [this.#users, this.#surprises];
    for (let left = 0; left < this.#worth.length - 1; left++) {
      for (let point = 0; point <= CELLS; point++) {
        const value = Math.max(this.#points[point] - waitCost, 0);
        const cell = this.grid.cellOf(value);
        const now = this.valueNow(value, left, cell);
        // A point lies between two cells.
        const [above, below] = [left * CELLS + cell, left * CELLS + Math.max(cell - 1, 0)];
        const correction = (surprises[above] + surprises[below]) / (users[above] + users[below] + PRIOR_USERS);
        this.#worth[left + 1][point] = value > 0 ? Math.max(value - now + this.forecast(now) + correction, 0) : 0;
      }
    }
    for (let place = 0; place < users.length; place++) {
      users[place] *= MEMORY;
      surprises[place] *= MEMORY;
    }
  }
}
