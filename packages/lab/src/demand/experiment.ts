import type { Market } from "@softbid/mechanism";
import { deriveSeed, poisson, seededRandomness } from "../random.ts";
import { type Cohort, sortedByValue } from "./cohort.ts";
import { clip, type Distribution, empiricalDistribution, ranksAmong } from "./distributions.ts";
import type { Sizes } from "./sizes.ts";

export interface Experiment {
  readonly market: Market;
  /** Where given, a rule that needs no cap takes bids up to this. */
  readonly highestValue?: number;
  /** Of users' true values, before any cap. */
  readonly distribution: Distribution;
  /** Without them, each user takes one slot. */
  readonly sizes?: Sizes;
  /** Turns a bid times its slots into money. Without it, amounts stay in the unit of the bids. */
  readonly moneyPerSlot?: number;
  /** How many arrive for a usual auction. */
  readonly bidders: number;
  /** Whether their number varies by chance. */
  readonly poisson?: boolean;
  /** Real auctions to replay in a loop, in place of drawing from the distribution. */
  readonly blocks?: readonly Cohort[];
  /** Multiplies the bidders in the middle third of a drawn run. 1 for steady demand. */
  readonly shock: number;
  /** How many more auctions a loser stays for. Where users have their own, the longest. */
  readonly patience?: number;
  /** The most losers that stay. Past that the lowest bids leave. */
  readonly maxStanding?: number;
  /** Each user's cost of waiting for one auction is uniform from 0 to this. */
  readonly waitCost?: number;
  /** The calm auctions before the run, in which moving terms settle. */
  readonly warmUp?: number;
  readonly auctions: number;
  readonly seed: number;
}

/** The users of one auction. They know how many they are and how values are spread, but not each other's values. */
export interface Crowd {
  /** Clipped at the cap. */
  readonly values: Float64Array;
  readonly sizes?: Uint32Array;
  /** As in an `Auction`: what is left of each waiting user's patience, and 0 for one who has just come. */
  readonly standing?: Uint32Array;
  /** Each user's place in the distribution. It also tells users with equal values apart. */
  readonly ranks: Float64Array;
  readonly distribution: Distribution;
  /** Whether they stand in a backlog, where all can see how many cover a posted price. */
  readonly visible?: boolean;
}

export interface Arrivals extends Cohort {
  /** Only drawn users have them. */
  readonly ranks?: Float64Array;
}

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

export const PHASES = ["before", "during", "after"] as const;

/** The third of the run that an auction lies in, as an index of `PHASES`. */
export function phaseOf({ auctions }: Experiment, index: number): number {
  return Math.floor((3 * (index + 0.5)) / auctions);
}

export function peakBidders({ bidders, shock }: Experiment): number {
  return Math.max(1, Math.round(bidders * shock));
}

/** The value of a random slot. Without sizes, that of a random user. */
export function slotDistribution({ sizes, distribution }: Experiment): Distribution {
  return sizes?.slotDistribution ?? distribution;
}

function uniforms(count: number, seed: number): Float64Array {
  const randomness = seededRandomness(seed);
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++) numbers[i] = randomness(i);
  return numbers;
}

/** In order of value, so that the order of a file's rows decides nothing. A backlog has no use for that. */
function replayedArrivals(blocks: readonly Cohort[], index: number, patience = 0): Arrivals {
  const cohort = blocks[(blocks.length + (index % blocks.length)) % blocks.length];
  return patience > 0 ? cohort : sortedByValue(cohort);
}

function drawnArrivals(experiment: Experiment, index: number): Arrivals {
  const { distribution, sizes, seed } = experiment;
  const usual = phaseOf(experiment, index) === 1 ? peakBidders(experiment) : experiment.bidders;
  const count = experiment.poisson ? poisson(usual, seededRandomness(deriveSeed(seed, "arrivals", index))) : usual;
  const ranks = uniforms(count, deriveSeed(seed, "demand", index));
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = distribution(ranks[i]);
  if (!sizes) return { values, ranks };
  const luck = uniforms(count, deriveSeed(seed, "sizes", index));
  return { values, ranks, sizes: Uint32Array.from(ranks, (rank, i) => sizes.at(rank, luck[i])) };
}

/** The same for every rule. Negative indexes are the auctions before the run. */
export function arrivalsAt(experiment: Experiment, index: number): Arrivals {
  const { blocks, waitCost, seed } = experiment;
  const arrivals = blocks ? replayedArrivals(blocks, index, experiment.patience) : drawnArrivals(experiment, index);
  if (!waitCost || arrivals.waitCosts) return arrivals;
  const waitCosts = uniforms(arrivals.values.length, deriveSeed(seed, "waiting", index));
  for (let i = 0; i < waitCosts.length; i++) waitCosts[i] *= waitCost;
  return { ...arrivals, waitCosts };
}

export function clipValues(values: Float64Array, maxBid: number): Float64Array {
  const clipped = values.slice();
  for (let i = 0; i < clipped.length; i++) if (clipped[i] > maxBid) clipped[i] = maxBid;
  return clipped;
}

/** An auction's own arrivals, with no backlog. */
export function crowdAt(experiment: Experiment, index: number, arrivals = arrivalsAt(experiment, index)): Crowd {
  const { blocks, market } = experiment;
  const values = clipValues(arrivals.values, market.maxBid);
  const distribution = blocks ? empiricalDistribution(values) : clip(experiment.distribution, market.maxBid);
  return { values, sizes: arrivals.sizes, ranks: arrivals.ranks ?? ranksAmong(values), distribution };
}
