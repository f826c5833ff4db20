import { firstAtLeast } from "../demand/distributions.ts";
import { type Experiment, phaseOf } from "../demand/experiment.ts";
import { mean, range } from "../statistics.ts";

const MOST_REGIMES = 12;
const AUCTIONS_PER_REGIME = 100;
/** The correlation from one auction to the next below which the last one is not worth watching. */
const LEAST_PERSISTENCE = 0.5;

/** The states of the market that users can tell apart before they bid. They learn a strategy for each. */
export interface Regimes {
  readonly count: number;
  /** The one that a report shows. */
  readonly usual: number;
  at(index: number): number;
}

const ONE: Regimes = { count: 1, usual: 0, at: () => 0 };

/** In a shock, whether it is on. In a long replay, how high the values were that arrived for the last auction. */
export function regimesOf(experiment: Experiment): Regimes {
  const { blocks, shock } = experiment;
  if (shock !== 1) return { count: 2, usual: 0, at: (index) => Number(phaseOf(experiment, index) === 1) };
  const count = Math.min(Math.floor((blocks?.length ?? 0) / AUCTIONS_PER_REGIME), MOST_REGIMES);
  if (!blocks || count < 2) return ONE;
  let level = 0;
  const levels = Float64Array.from(blocks, ({ values }) => {
    level = values.toSorted()[values.length >> 1] ?? level;
    return level;
  });
  const sorted = levels.toSorted();
  const ranks = levels.map((median) => firstAtLeast(sorted, median) / levels.length);
  const before = (index: number) => ranks[(index + ranks.length - 1) % ranks.length];
  const centre = mean([...ranks]);
  const moment = (other: (index: number) => number) =>
    mean(range(ranks.length).map((index) => (ranks[index] - centre) * (other(index) - centre)));
  if (!(moment(before) > LEAST_PERSISTENCE * moment((index) => ranks[index]))) return ONE;
  const at = (index: number) => Math.floor(count * before(index));
  return { count, usual: Math.floor((count * firstAtLeast(sorted, sorted[sorted.length >> 1])) / sorted.length), at };
}
