import type { Submissions } from "../contestants/equilibrium.ts";
import type { Experiment } from "../demand/experiment.ts";
import type { Backlog } from "../market/backlog.ts";
import type { Turn } from "../market/simulate.ts";
import { deriveSeed, seededRandomness } from "../random.ts";
import { clamp, range } from "../statistics.ts";
import { CELLS, Grid } from "./grid.ts";
import { Policy } from "./policy.ts";
import { type Regimes, regimesOf } from "./regimes.ts";
import { HORIZON, Waiting } from "./waiting.ts";

/** Each line of actions tips this share of the bid. The first tips the least there is. */
const TIP_SHARES = [0, 1 / 256, 1 / 64, 1 / 16, 1 / 4, 1];
/** Bids reach twice this rank's value, unless the cap is lower. */
const TOP_RANK = 0.999;
/** Sizes are told apart by powers of this, and so is the patience that comes with a fixed bid. */
const CLASS_RATIO = 3;
/** In training, some who leave their value slip up a few cells. Otherwise nobody would try just above the highest bid. */
const SLIPS = { share: 0.02, cells: [1, 1, 2, 4] };

const classOf = (amount: number) => (amount <= 1 ? 0 : Math.ceil(Math.log(amount) / Math.log(CLASS_RATIO) - 1e-9));

/** What the users who bid in one auction chose, and what that has brought them so far. */
class Choices {
  readonly policies: Policy[] = [];
  readonly grids: Grid[] = [];
  readonly actions: Uint16Array;
  readonly cells: Uint16Array;
  readonly values: Float64Array;
  readonly bids: Float64Array;
  readonly tips: Float64Array;
  readonly chances: Float64Array;
  readonly costs: Float64Array;

  /** Values and costs are multiples of it. */
  readonly level: number;

  constructor(users: number, level: number) {
    this.level = level;
    const numbers = new Float64Array(5 * users);
    const part = (index: number) => numbers.subarray(index * users, (index + 1) * users);
    [this.values, this.bids, this.tips, this.chances, this.costs] = range(5).map(part);
    this.actions = new Uint16Array(users);
    this.cells = new Uint16Array(users);
  }
}

export interface Habits {
  /** Whether the rule's quotes depend on tips. */
  readonly tips: boolean;
  /** Whether a bid stands unchanged until it wins or its patience ends, as on a chain. */
  readonly fixedBids: boolean;
}

/** All the users under one rule. They share a policy with those of their regime and size, and see only their own quotes. */
export class Learners {
  /** How many users of each auction try a bid at random, on average. */
  explorers = 0;
  readonly regimes: Regimes;
  readonly #experiment: Experiment;
  readonly #habits: Habits;
  readonly #firstGrid: Grid;
  readonly #policies = new Map<number, Policy>();
  readonly #waiting = new Map<Policy, Waiting>();
  /** By the auction in which they were made. */
  readonly #choices = new Map<number, Choices>();
  readonly #randomness: (index: number) => number;
  #draws = 0;
  #waitCosts = { total: 0, users: 0 };

  constructor(experiment: Experiment, habits: Habits) {
    this.#experiment = experiment;
    this.#habits = habits;
    this.regimes = regimesOf(experiment);
    const { distribution, highest } = this.regimes;
    this.#firstGrid = Grid.over(distribution, Math.min(2 * distribution(TOP_RANK), highest) || highest);
    this.#randomness = seededRandomness(deriveSeed(experiment.seed, "learning"));
  }

  get policies(): Policy[] {
    return [...this.#policies.values()];
  }

  /** How many auctions pass before a choice's outcome is known. */
  get delay(): number {
    return this.#habits.fixedBids ? Math.min(this.#experiment.patience ?? 0, HORIZON) : 0;
  }

  policyFor(regime: number, size: number, patience: number): Policy {
    const key =
      regime + this.regimes.count * (classOf(size) + 16 * (this.#habits.fixedBids ? classOf(patience + 1) : 0));
    let policy = this.#policies.get(key);
    if (!policy) {
      policy = new Policy(this.#firstGrid, this.#habits.tips ? TIP_SHARES.length : 1);
      this.#policies.set(key, policy);
    }
    return policy;
  }

  valueNow(policy: Policy, value: number, left: number): number {
    return this.#waiting.get(policy)?.valueNow(value, left) ?? value;
  }

  /** The value is a multiple of the level, and the bid an amount. `share` places it within its cell, unless that is the user's own. */
  bidFor({ grid }: Policy, action: number, cell: number, value: number, level: number, share: number): number {
    const multiple = action % CELLS === cell ? value : grid.within(action % CELLS, share);
    return Math.min(multiple * level, this.#experiment.market.maxBid);
  }

  tipFor(action: number, bid: number): number {
    return Math.max(TIP_SHARES[Math.floor(action / CELLS)] * bid, this.#experiment.market.tick);
  }

  /** Works out anew what waiting is worth, after the policies have changed. */
  replan(): void {
    const { patience = 0 } = this.#experiment;
    if (patience === 0 || this.#habits.fixedBids) return;
    const waitCost = this.#waitCosts.total / (this.#waitCosts.users || 1);
    for (const policy of this.#policies.values()) {
      if (this.#waiting.get(policy)?.grid !== policy.grid) this.#waiting.set(policy, new Waiting(policy, patience));
      this.#waiting.get(policy)?.plan(waitCost);
    }
  }

  submit(backlog: Backlog, index: number): Submissions {
    if (index === 0) this.#choices.clear();
    const { length, arrivedAt, positions } = backlog;
    let first = 0;
    while (this.#habits.fixedBids && first < length && arrivedAt[first] < index) first++;
    const choices = this.#choose(backlog, first, index);
    const oldest = Math.min(index - this.delay, first > 0 ? arrivedAt[0] : index);
    for (const made of this.#choices.keys()) {
      if (made >= oldest) break;
      this.#choices.delete(made);
    }
    this.#choices.set(index, choices);
    if (first === 0) return choices;

    const [bids, tips] = [new Float64Array(length), new Float64Array(length)];
    for (let user = 0; user < length; ) {
      const made = arrivedAt[user];
      const own = this.#choices.get(made) as Choices;
      for (; user < length && arrivedAt[user] === made; user++) {
        bids[user] = own.bids[positions[user]];
        tips[user] = own.tips[positions[user]];
      }
    }
    return { bids, tips };
  }

  /** Shows each user its quote. Those who bid together report together, since winners would otherwise be heard first. */
  observe({ index, backlog, quote: { allocation, price } }: Turn): void {
    const { arrivedAt, positions, firstValues, values, waitCosts } = backlog;
    const { fixedBids } = this.#habits;
    const level = this.regimes.levelAt(index);
    for (let user = 0; user < allocation.length; user++) {
      if (allocation[user] === 0) continue;
      const own = this.#choices.get(fixedBids ? arrivedAt[user] : index) as Choices;
      const place = fixedBids ? positions[user] : user;
      own.chances[place] += allocation[user];
      own.costs[place] +=
        (allocation[user] * (price[user] + (fixedBids ? firstValues[user] - values[user] : 0))) / own.level;
    }
    for (let user = allocation.length - 1; user >= 0 && arrivedAt[user] === index; user--) {
      this.#waitCosts.total += waitCosts[user] / level;
      this.#waitCosts.users++;
    }
    if (this.#waiting.size > 0) this.#checkForecasts(backlog, index);
    const due = this.#choices.get(index - this.delay);
    if (!due) return;
    for (let user = 0; user < due.policies.length; user++) {
      const policy = due.policies[user];
      if (policy.grid !== due.grids[user]) continue;
      policy.tally.levels += due.level;
      policy.tally.add(due.cells[user], due.values[user], due.actions[user], due.chances[user], due.costs[user]);
    }
  }

  #checkForecasts(backlog: Backlog, index: number): void {
    const { policies, values, cells, chances, costs, level } = this.#choices.get(index) as Choices;
    const rise = this.regimes.levelAt(index + 1) / level;
    const nextRegime = this.regimes.at(index + 1);
    let policy: Policy | undefined;
    let waiting: Waiting | undefined;
    let next: Waiting | undefined;
    for (let user = 0; user < policies.length; user++) {
      if (policies[user] !== policy) {
        policy = policies[user];
        waiting = this.#waiting.get(policy);
        next = this.#waiting.get(this.policyFor(nextRegime, backlog.sizes[user], 0));
      }
      if (!waiting) continue;
      const value = backlog.values[user] / level;
      const left = backlog.auctionsAfter(user, index);
      // A loser waits for the next regime and level, which may be better or worse.
      const shift =
        next && (next !== waiting || rise !== 1) ? values[user] - rise * next.valueNow(value / rise, left) : 0;
      const gain = values[user] * chances[user] - costs[user] + (1 - chances[user]) * shift;
      waiting.note(waiting.grid.cellOf(value), left, gain - waiting.forecast(values[user], cells[user]));
    }
  }

  #random(): number {
    return this.#randomness(this.#draws++ | 0);
  }

  #actionFor(policy: Policy, cell: number, exploring: number): number {
    const luck = this.#random();
    if (luck < exploring) return Math.floor((luck / exploring) * policy.actions);
    const action = policy.choose(cell, (luck - exploring) / (1 - exploring));
    const slip = action === cell || exploring === 0 ? 1 : this.#random() / SLIPS.share;
    if (slip >= 1) return action;
    const moved = clamp((action % CELLS) + SLIPS.cells[Math.floor(slip * SLIPS.cells.length)], 0, CELLS - 1);
    return action - (action % CELLS) + moved;
  }

  #choose(backlog: Backlog, first: number, index: number): Choices {
    const { length, values, sizes, patiences } = backlog;
    const level = this.regimes.levelAt(index);
    const choices = new Choices(length - first, level);
    const regime = this.regimes.at(index);
    const exploring = this.explorers / (length - first);
    let [size, patience] = [0, 0];
    let policy!: Policy;
    let waiting: Waiting | undefined;
    for (let user = first; user < length; user++) {
      if (sizes[user] !== size || patiences[user] !== patience) {
        size = sizes[user];
        patience = patiences[user];
        policy = this.policyFor(regime, size, patience);
        waiting = this.#waiting.get(policy);
      }
      const multiple = values[user] / level;
      const value = waiting ? waiting.valueNow(multiple, backlog.auctionsAfter(user, index)) : multiple;
      const cell = policy.grid.cellOf(value);
      const action = this.#actionFor(policy, cell, exploring);
      const bid = this.bidFor(policy, action, cell, value, level, action === cell ? 0 : this.#random());
      const place = user - first;
      choices.policies.push(policy);
      choices.grids.push(policy.grid);
      choices.cells[place] = cell;
      choices.values[place] = value;
      choices.actions[place] = action;
      choices.bids[place] = bid;
      choices.tips[place] = this.tipFor(action, bid);
    }
    return choices;
  }
}
