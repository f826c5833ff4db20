import type { Market } from "@softbid/mechanism/fee-rule";
import { clip, type Distribution, empiricalDistribution } from "./distributions.ts";
import { deriveSeed, seededRandomness } from "./random.ts";

const MAX_BATCHES = 20;

export interface Experiment {
  readonly market: Market;
  /** Before clipping at the cap. */
  readonly distribution: Distribution;
  /** How many bid in a usual auction. */
  readonly bidders: number;
  /** Real auctions to replay in a loop, in place of drawing from the distribution. */
  readonly blocks?: readonly Float64Array[];
  /** Multiplies the bidders in the middle third of a drawn run. 1 for steady demand. */
  readonly shock: number;
  readonly auctions: number;
  readonly seed: number;
}

/** The users of one auction. They know how many they are and how values are spread, but not each other's values. */
export interface Crowd {
  readonly values: Float64Array;
  /** Each user's place in the distribution. It also tells users with equal values apart. */
  readonly ranks: Float64Array;
  readonly distribution: Distribution;
}

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

export function peakBidders({ bidders, shock }: Experiment): number {
  return Math.max(1, Math.round(bidders * shock));
}

/** Negative indexes are the auctions before the run. */
export function crowdAt(experiment: Experiment, index: number): Crowd {
  const { market, blocks, auctions, seed } = experiment;
  if (blocks) {
    const values = blocks[(blocks.length + (index % blocks.length)) % blocks.length]
      .map((value) => Math.min(value, market.maxBid))
      .sort();
    const ranks = values.map((_, i) => (i + 0.5) / values.length);
    return { values, ranks, distribution: empiricalDistribution(values) };
  }
  const inShock = Math.floor((3 * (index + 0.5)) / auctions) === 1;
  const randomness = seededRandomness(deriveSeed(seed, "demand", index));
  const ranks = new Float64Array(inShock ? peakBidders(experiment) : experiment.bidders).map((_, i) => randomness(i));
  const distribution = clip(experiment.distribution, market.maxBid);
  return { values: ranks.map(distribution), ranks, distribution };
}

/**
 * Groups a run's auctions into batches whose spread measures its sampling error. Replayed blocks stay with their
 * neighbours and their repeats, which are no fresh evidence. Drawn auctions are dealt out, so each batch sees the shock.
 */
export function batchOf({ blocks, auctions }: Experiment, index: number): number {
  if (!blocks) return index % MAX_BATCHES;
  const seen = Math.min(blocks.length, auctions);
  return Math.floor(((index % seen) * Math.min(seen, MAX_BATCHES)) / seen);
}
