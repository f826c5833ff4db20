import { type Experiment, PHASES, phaseOf } from "../demand/experiment.ts";
import { range } from "../statistics.ts";
import type { UserWatcher } from "./simulate.ts";

const BAND_RANKS = [0.25, 0.5, 0.75, 0.9];

/** A wait is the number of auctions lost before winning. Each figure is null where nobody was served. */
export interface Waits {
  readonly meanWait: number | null;
  readonly medianWait: number | null;
  readonly p95Wait: number | null;
  /** Winners over arrivals. Null where nobody arrived. */
  readonly servedShare: number | null;
}

/** The users whose value on arrival was above `above` and at most `upTo`. Null is no bound. */
export interface BandWaits extends Waits {
  readonly above: number | null;
  readonly upTo: number | null;
  readonly users: number;
}

/** Some users, with how many of them were served after each wait. */
export class Group {
  arrivals = 0;
  readonly servedAfter: number[] = [];

  serve(wait: number): void {
    while (this.servedAfter.length <= wait) this.servedAfter.push(0);
    this.servedAfter[wait]++;
  }

  waits(): Waits {
    const { arrivals, servedAfter } = this;
    const served = servedAfter.reduce((total, count) => total + count, 0);
    const servedShare = arrivals > 0 ? served / arrivals : null;
    if (served === 0) return { meanWait: null, medianWait: null, p95Wait: null, servedShare };
    function percentile(share: number): number {
      let wait = 0;
      for (let seen = servedAfter[0]; seen < share * served; seen += servedAfter[wait]) wait++;
      return wait;
    }
    const meanWait = servedAfter.reduce((total, count, wait) => total + count * wait, 0) / served;
    return { meanWait, medianWait: percentile(0.5), p95Wait: percentile(0.95), servedShare };
  }
}

/** Sorts users by value, and by the third of the run in which they arrived. */
export function watchWaits(experiment: Experiment) {
  const edges = [...new Set(BAND_RANKS.map(experiment.distribution))];
  const all = new Group();
  const servedByArrival = new Uint32Array(experiment.auctions);
  const bands = range(edges.length + 1).map(() => new Group());
  const phases = PHASES.map(() => new Group());
  function bandOf(value: number): Group {
    let band = 0;
    while (band < edges.length && value > edges[band]) band++;
    return bands[band];
  }
  const watcher: UserWatcher = {
    arrived(values, auction) {
      all.arrivals += values.length;
      phases[phaseOf(experiment, auction)].arrivals += values.length;
      for (let user = 0; user < values.length; user++) bandOf(values[user]).arrivals++;
    },
    served(value, arrivedAt, wait) {
      all.serve(wait);
      servedByArrival[arrivedAt]++;
      bandOf(value).serve(wait);
      phases[phaseOf(experiment, arrivedAt)].serve(wait);
    },
  };
  const byValue = (): BandWaits[] =>
    bands
      .map((band, i) => ({
        above: edges[i - 1] ?? null,
        upTo: edges[i] ?? null,
        users: band.arrivals,
        ...band.waits(),
      }))
      .filter(({ users }) => users > 0);
  return { watcher, all, servedByArrival, phases, byValue };
}
