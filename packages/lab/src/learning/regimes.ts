import type { Cohort } from "../demand/cohort.ts";
import { type Distribution, empiricalDistribution, firstAtLeast } from "../demand/distributions.ts";
import { type Experiment, phaseOf } from "../demand/experiment.ts";
import { clamp, mean, standardDeviation } from "../statistics.ts";

const MOST_REGIMES = 6;
const AUCTIONS_PER_REGIME = 100;
/** In a smaller crowd, the level would give away the rivals' very values. */
const FEWEST_USERS = 20;
/** Levels are worth knowing if they vary this many times as much as sampling alone would make them. */
const LEAST_SWING = 3;
/** The share of the values at each end that a level leaves out. */
const TRIMMED = 0.1;

/** What users know of the market before they bid. They learn a strategy for each regime, in multiples of the level. */
export interface Regimes {
  readonly count: number;
  /** Of values over the level. */
  readonly distribution: Distribution;
  /** The highest bid that there can be, over the level. */
  readonly highest: number;
  /** What a report shows. */
  readonly usual: { readonly regime: number; readonly level: number };
  at(index: number): number;
  levelAt(index: number): number;
}

/** The trimmed mean of its values, and roughly what share of that is sampling error. */
function levelOf({ values }: Cohort): { level: number; error: number } {
  const cut = Math.floor(TRIMMED * values.length);
  const middle = [...values.toSorted().subarray(cut, values.length - cut)];
  const level = mean(middle);
  return { level, error: standardDeviation(middle) / level / Math.sqrt(middle.length) };
}

/**
 * In a shock, they know whether it is on. In a replay whose fees swing, they know how high each auction's values are on
 * the whole. Without that a high value would hint at high rivals, and one user's quotes would tell another nothing.
 */
export function regimesOf(experiment: Experiment): Regimes {
  const { blocks, shock, bidders, distribution, market } = experiment;
  const plain = {
    count: 1,
    distribution,
    highest: market.maxBid,
    usual: { regime: 0, level: 1 },
    at: () => 0,
    levelAt: () => 1,
  };
  if (shock !== 1) return { ...plain, count: 2, at: (index) => Number(phaseOf(experiment, index) === 1) };
  if (!blocks || bidders < FEWEST_USERS) return plain;
  const measured = blocks.map(levelOf);
  const known = measured.filter(({ level }) => level > 0);
  const swing = standardDeviation(known.map(({ level }) => Math.log(level)));
  if (!(swing > LEAST_SWING * mean(known.map(({ error }) => error)))) return plain;

  const levels = new Float64Array(blocks.length);
  for (const [index, { level }] of measured.entries())
    levels[index] = level > 0 ? level : (levels[index - 1] ?? known[0].level);
  const sorted = levels.toSorted();
  const count = clamp(Math.floor(blocks.length / AUCTIONS_PER_REGIME), 1, MOST_REGIMES);
  const regimeOf = (level: number) => Math.floor((count * firstAtLeast(sorted, level)) / sorted.length);
  const levelAt = (index: number) => levels[index % levels.length];
  const multiples = blocks.flatMap(({ values }, index) => Array.from(values, (value) => value / levels[index]));
  const median = sorted[sorted.length >> 1];
  return {
    count,
    distribution: empiricalDistribution(Float64Array.from(multiples)),
    highest: market.maxBid / sorted[0],
    usual: { regime: regimeOf(median), level: median },
    at: (index) => regimeOf(levelAt(index)),
    levelAt,
  };
}
