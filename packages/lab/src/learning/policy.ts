import { range } from "../statistics.ts";
import { CELLS, type Grid, interpolate, smooth } from "./grid.ts";
import { lineOf, type Prospects, Tally } from "./tally.ts";

/**
 * Users start from their value and the least tip, and leave them only for a gain. That also settles the bids of those
 * who lose whatever they bid. In units of the temperature: the least gain that counts, and what a move is marked down by.
 */
const RELUCTANCE = { leastGain: 0.1, toMove: 3, perTipLine: 1 };
/** An action this far below the best is never taken. */
const NEGLIGIBLE = 10;
/** The temperature, as a share of a winner's usual value, times the root of the samples so far. */
const WARMTH = 0.5;
/** A round's weight grows as this power of its number, so that the first bad guesses fade. */
const RECENCY = 2;
/** A bid must have been tried this often to be put forward as a better one. */
const TRIES_TO_TRUST = { least: 30, share: 1 / 400 };

/** The place that halves the mass, or −1 if there is none. */
function middleOf(mass: Float64Array): number {
  let half = mass.reduce((total, part) => total + part) / 2;
  for (let place = 0; half > 0; place++) {
    half -= mass[place];
    if (half <= 0) return place;
  }
  return -1;
}

/**
 * The mixed strategy of one kind of user, for each cell of values, learnt by dual averaging: it keeps each action's
 * prospects averaged over all rounds, and plays a softmax of the gains that they promise.
 */
export class Policy {
  grid: Grid;
  readonly actions: number;
  /** This round's. */
  tally: Tally;
  /** For each cell of values, the mean chance and cost of what it plays. */
  readonly played: Prospects = { chances: new Float64Array(CELLS), costs: new Float64Array(CELLS) };
  /** For each cell of values, a row: the probability of each action but its own, added up from the first. */
  #odds: Float32Array;
  #summedOdds: Float32Array | undefined;
  #summedRounds = 0;
  #prospects: Prospects;
  #bids: Float64Array;
  #values: Float64Array;
  /** By cell, over the rounds since the grid was made. */
  #seen = { users: new Float64Array(CELLS), values: new Float64Array(CELLS), wins: new Float64Array(CELLS) };
  #weight = 0;
  #samples = 0;

  constructor(grid: Grid, lines: number) {
    this.grid = grid;
    this.actions = lines * CELLS;
    this.tally = new Tally(this.actions);
    this.#odds = new Float32Array(CELLS * this.actions);
    this.#prospects = { chances: new Float64Array(this.actions), costs: new Float64Array(this.actions) };
    this.#bids = grid.middles();
    this.#values = grid.middles();
  }

  /** An action for a user in this cell. Its own is the cell itself. */
  choose(cell: number, uniform: number): number {
    let low = cell * this.actions;
    let high = low + this.actions - 1;
    const odds = this.#odds;
    if (uniform >= odds[high]) return cell;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (odds[middle] > uniform) high = middle;
      else low = middle + 1;
    }
    return low - cell * this.actions;
  }

  /** Takes in the round's tally. Rounds that are `kept` make up the final strategy. */
  update(round: number, kept: boolean): void {
    const tally = this.takeTally();
    if (tally.samples === 0) return;
    const latest = tally.prospects(this.#bids, this.#prospects);
    for (const list of [latest.chances, latest.costs]) smooth(list, this.#bids);
    const weight = tally.samples * (round + 1) ** RECENCY;
    this.#weight += weight;
    this.#samples += tally.samples;
    const { chances, costs } = this.#prospects;
    for (let action = 0; action < this.actions; action++) {
      chances[action] += ((latest.chances[action] - chances[action]) * weight) / this.#weight;
      costs[action] += ((latest.costs[action] - costs[action]) * weight) / this.#weight;
      this.#seen.wins[action % CELLS] += tally.chances[action];
    }
    const { users, values } = this.#seen;
    for (let cell = 0; cell < CELLS; cell++) {
      users[cell] += tally.users[cell];
      values[cell] += tally.values[cell];
      if (users[cell] > 0) this.#values[cell] = values[cell] / users[cell];
    }
    this.#respond(this.#scale());
    if (!kept) return;
    this.#summedOdds ??= new Float32Array(this.#odds.length);
    for (let place = 0; place < this.#odds.length; place++) this.#summedOdds[place] += this.#odds[place];
    this.#summedRounds++;
  }

  takeTally(): Tally {
    const { tally } = this;
    this.tally = new Tally(this.actions);
    return tally;
  }

  /** Moves the cells to where the values and the winning bids are, and to where the chance of winning climbs. */
  regrid(): void {
    const { users, wins } = this.#seen;
    const climbs = new Float64Array(CELLS);
    for (let action = 0; action < this.actions; action++) {
      const cell = action % CELLS;
      const { chances } = this.#prospects;
      climbs[cell] += Math.abs(chances[action + Number(cell < CELLS - 1)] - chances[action - Number(cell > 0)]);
    }
    if (users.every((count) => count === 0)) return;
    const [oldBids, beyondTop] = [this.#bids, this.#values[CELLS - 1]];
    // The root keeps a crowd at one bid from taking cells that are finer than any gain.
    const crowds = wins.map((won, cell) => Math.sqrt(won * (this.grid.within(cell, 1) - this.grid.edges[cell])));
    this.grid = this.grid.refined([users, crowds, climbs]);
    this.#bids = this.grid.middles();
    this.#values = this.grid.middles().fill(beyondTop, -1);
    for (const list of [this.#prospects.chances, this.#prospects.costs]) {
      for (const line of range(this.actions / CELLS))
        interpolate(oldBids, lineOf(list, line).slice(), this.#bids, lineOf(list, line));
    }
    const scale = this.#scale();
    this.#seen = { users: new Float64Array(CELLS), values: new Float64Array(CELLS), wins: new Float64Array(CELLS) };
    this.#respond(scale);
  }

  /** From here on it plays the mean of the rounds that were kept, in which their swings cancel. */
  settle(): void {
    if (this.#summedOdds) this.#odds = this.#summedOdds.map((sum) => sum / this.#summedRounds);
    this.#summedOdds = undefined;
  }

  /**
   * What all the users of two tallies would have gained from their best other action. That is chosen on one tally and
   * scored on the other, since the best of many noisy means is mostly luck.
   */
  totalRegret(halves: readonly [Tally, Tally]): number {
    const least = Math.max(TRIES_TO_TRUST.least, TRIES_TO_TRUST.share * halves[0].samples);
    const both = halves.map((tally) => tally.prospects(this.#bids, this.#prospects, least));
    let total = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      const users = halves[0].users[cell] + halves[1].users[cell];
      if (users === 0) continue;
      const value = (halves[0].values[cell] + halves[1].values[cell]) / users;
      const gains = both.map(({ chances, costs }) => chances.map((chance, action) => value * chance - costs[action]));
      const best = gains.map((list) => list.indexOf(Math.max(...list)));
      const regrets = gains.map((list, half) => list[best[1 - half]] - this.meanOf(cell, (action) => list[action]));
      total += users * Math.max((regrets[0] + regrets[1]) / 2, 0);
    }
    return total && (total * (halves[0].levels + halves[1].levels)) / (halves[0].samples + halves[1].samples);
  }

  /** The mean of something over what a cell of values plays. */
  meanOf(cell: number, of: (action: number) => number): number {
    let [mean, below] = [0, 0];
    for (let action = 0; action < this.actions; action++) {
      const upTo = this.#odds[cell * this.actions + action];
      if (upTo > below) mean += (upTo - below) * of(action);
      below = upTo;
    }
    return mean + (1 - below) * of(cell);
  }

  /** The winners' median value, or where nobody wins, everyone's. */
  #scale(): number {
    const median = (mass: Float64Array) => this.#values[middleOf(mass)] ?? 0;
    const winners = this.#seen.users.map((users, cell) => users * this.played.chances[cell]);
    return median(winners) || median(this.#seen.users) || this.grid.edges[CELLS - 1];
  }

  #respond(scale: number): void {
    const { actions } = this;
    const { chances, costs } = this.#prospects;
    const odds = this.#odds;
    const gains = new Float64Array(actions);
    const markdowns = gains.map((_, action) => RELUCTANCE.toMove + RELUCTANCE.perTipLine * Math.floor(action / CELLS));
    for (let cell = 0; cell < CELLS; cell++) {
      const value = this.#values[cell];
      const sharpness = Math.sqrt(this.#samples) / (WARMTH * Math.max(scale, Math.sqrt(scale * value)));
      const own = value * chances[cell] - costs[cell];
      let best = 0;
      for (let action = 0; action < actions; action++) {
        gains[action] = sharpness * (value * chances[action] - costs[action] - own);
        if (gains[action] - markdowns[action] > best) best = gains[action] - markdowns[action];
      }
      let ownWeight = Math.exp(-best);
      let others = 0;
      let chance = 0;
      let cost = 0;
      for (let action = 0; action < actions; action++) {
        const score = gains[action] - markdowns[action] - best;
        if (score > -NEGLIGIBLE) {
          const weight = Math.exp(score);
          if (gains[action] < RELUCTANCE.leastGain) ownWeight += weight;
          else {
            others += weight;
            chance += weight * chances[action];
            cost += weight * costs[action];
          }
        }
        gains[action] = others;
      }
      const share = 1 / (others + ownWeight);
      for (let action = 0; action < actions; action++) odds[cell * actions + action] = gains[action] * share;
      this.played.chances[cell] = (chance + ownWeight * chances[cell]) * share;
      this.played.costs[cell] = (cost + ownWeight * costs[cell]) * share;
    }
  }
}
