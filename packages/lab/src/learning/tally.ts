import { CELLS, interpolate } from "./grid.ts";

/**
 * What each action brings, whoever takes it: a user of value v gains v × chance − cost. An action is a cell of bids on
 * one line of tips, and stands at line × CELLS + cell.
 */
export interface Prospects {
  readonly chances: Float64Array;
  readonly costs: Float64Array;
}

export const lineOf = (list: Float64Array, line: number): Float64Array =>
  list.subarray(line * CELLS, (line + 1) * CELLS);

/** The quotes that users got for their actions, added up. */
export class Tally {
  readonly tries: Float64Array;
  readonly chances: Float64Array;
  readonly costs: Float64Array;
  /** By the cell of their value. */
  readonly users = new Float64Array(CELLS);
  readonly values = new Float64Array(CELLS);
  samples = 0;
  /** The levels that the amounts are multiples of, added up. */
  levels = 0;

  constructor(actions: number) {
    this.tries = new Float64Array(actions);
    this.chances = new Float64Array(actions);
    this.costs = new Float64Array(actions);
  }

  add(cell: number, value: number, action: number, chance: number, cost: number): void {
    this.samples++;
    this.users[cell]++;
    this.values[cell] += value;
    this.tries[action]++;
    this.chances[action] += chance;
    this.costs[action] += cost;
  }

  /**
   * The means for each action. Neighbours are pooled until they have `least` tries, and untried bids lie on the line
   * between tried ones. That is a mix of two real actions, so it never looks better than the best of them.
   */
  prospects(bids: Float64Array, earlier: Prospects, least = 1): Prospects {
    const [chances, costs] = [earlier.chances.slice(), earlier.costs.slice()];
    for (let line = 0; line < this.tries.length / CELLS; line++) {
      const points = { bids: [] as number[], chances: [] as number[], costs: [] as number[] };
      let [tries, bid, chance, cost] = [0, 0, 0, 0];
      for (let cell = 0; cell < CELLS; cell++) {
        const action = line * CELLS + cell;
        tries += this.tries[action];
        bid += this.tries[action] * bids[cell];
        chance += this.chances[action];
        cost += this.costs[action];
        if (tries < least) continue;
        points.bids.push(tries === this.tries[action] ? bids[cell] : bid / tries);
        points.chances.push(chance / tries);
        points.costs.push(cost / tries);
        tries = bid = chance = cost = 0;
      }
      interpolate(points.bids, points.chances, bids, lineOf(chances, line));
      interpolate(points.bids, points.costs, bids, lineOf(costs, line));
    }
    return { chances, costs };
  }
}
