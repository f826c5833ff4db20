import type { Terms } from "../../fee-rule.ts";
import { trackableC } from "./calibration.ts";

const RATE = 1 / 8;

/** How far honest noise moves an auction's sum of squares. Only a larger fall counts while it may be padded. */
const NOISE = 1 / 8;
const CROWD_RISE = 1 / 8;
const CROWD_FALL = 1 / 32;
/** Lets c follow, in the end, a lasting influx of low bids, which nothing tells apart from padding. */
const CROWD_CREEP = 1 / 512;

/** What an auction at or above the floor shows of demand, with bids in [0, 1]. */
export interface Evidence {
  /** N. */
  readonly slots: number;
  /** Σ size·bid². */
  readonly squares: number;
  /** What the auction cost its bidders even if one was the miner, as a share of a block of maximal bids at h = 0. */
  cost(): number;
}

/** Gives the terms that an auction changes, or nothing if it changes none. */
export type Tracking = (terms: Terms, evidence: Evidence) => Terms | undefined;

/** Rules version 1, in which free bids move c as far as any others. */
export const trackEveryBid: Tracking = ({ c }, { slots, squares }) => ({
  c: trackableC(c + RATE * (squares / slots - c)),
});

/**
 * c moves no further than the auction paid for, which stops free bids on an idle chain. On a busy one the honest
 * bidders pay, so `crowd` remembers how many slots they ask for, and slots beyond that cannot dilute the mean.
 */
export const trackPaidDemand: Tracking = ({ c, crowd }, evidence): Terms | undefined => {
  const cost = evidence.cost();
  if (!(cost > 0)) return undefined;
  const { slots, squares } = evidence;
  const mean = squares / slots;
  const mayBePadded = slots > crowd && mean < c;
  const target = mayBePadded ? Math.min(c, ((1 + NOISE) * squares) / crowd) : mean;
  const moved = trackableC(c + RATE * Math.min(Math.max(target - c, -cost), cost));

  const weight = Math.min(1, cost / c);
  if (crowd === undefined) return weight < 1 / 2 ? { c: moved } : { c: moved, crowd: slots };
  if (slots <= crowd) return { c: moved, crowd: crowd - weight * CROWD_FALL * (crowd - slots) };
  return { c: moved, crowd: Math.min(slots, crowd * (1 + weight * (mayBePadded ? CROWD_CREEP : CROWD_RISE))) };
};
