import { DISTRIBUTIONS } from "../demand/distributions.ts";
import type { Experiment } from "../demand/experiment.ts";

export function uniformExperiment(bidders: number, k: number, changes: Partial<Experiment> = {}): Experiment {
  const market = { k, maxBid: 1, tick: 1e-9 };
  return { market, distribution: DISTRIBUTIONS.uniform, bidders, shock: 1, auctions: 200, seed: 1, ...changes };
}
