import { defaultFloor } from "@softbid/mechanism/bayesian/calibration";
import { type SafetyCondition, type SafetyLimits, safetyLimits } from "@softbid/mechanism/bayesian/safety-net";
import { clamp } from "../statistics.ts";

const CONDITIONS: readonly SafetyCondition[] = ["price-above-bid", "revenue-above-payments", "negative-payments"];
const HIGH_LEVELS = [0.05, 0.15, 0.3, 0.5, 0.75, 1];
const LOW_SHARES = [0, 0.3, 0.6];
/** The first bid to be priced above itself is a modest one among zeros and high bids. */
const LONE_SHARE = 0.25;
/** The search tries the smallest auction that pays the miner, and one this many times as large. */
const CROWDED = 50;
const MAX_BIDS = 20_000;
const CLIMBING_ROUNDS = 24;
const LAST_STEP = 1 / 512;

/** `highCount` of the n bids are `high`, one is `lone` and the rest are `low`, as shares of the cap. */
export interface BidPattern {
  readonly n: number;
  readonly highCount: number;
  readonly high: number;
  readonly low: number;
  readonly lone: number;
}

export interface SafetyFinding {
  readonly condition: SafetyCondition;
  /** Any larger L breaks the condition on `bids`. Null if no L broke it on any vector tried. */
  readonly largestL: number | null;
  readonly bids: BidPattern | null;
}

export function expandPattern({ n, highCount, high, low, lone }: BidPattern): Float64Array {
  return new Float64Array(n)
    .fill(low)
    .fill(high, 0, highCount)
    .fill(lone, n - 1);
}

function startingVectors(n: number, k: number): BidPattern[] {
  const counts = new Set([1, k, Math.ceil(n / 8), Math.ceil(n / 2), n - 1]);
  return HIGH_LEVELS.flatMap((high) => [
    { n, highCount: n - 1, high, low: high, lone: high },
    ...LOW_SHARES.flatMap((share) =>
      [...counts].map((highCount) => ({
        n,
        highCount,
        high,
        low: share * high,
        lone: Math.max(share, LONE_SHARE) * high,
      })),
    ),
  ]);
}

function neighbours(bids: BidPattern, step: number): BidPattern[] {
  const { n, highCount, high, low, lone } = bids;
  const countStep = Math.ceil(4 * step * Math.min(highCount, n - highCount + 1));
  return [1, -1].flatMap((sign) => [
    { ...bids, high: clamp(high + sign * step, low, 1) },
    { ...bids, low: clamp(low + sign * step, 0, high) },
    { ...bids, lone: clamp(lone + sign * step, 0, 1) },
    { ...bids, highCount: clamp(highCount + sign * countStep, 1, n - 1) },
  ]);
}

/** For each safety condition, the bid vector that breaks it at the smallest L. A search, not a proof. */
export function searchUnsafeBids(k: number, m: number, c: number): SafetyFinding[] {
  const remembered = new Map<string, SafetyLimits>();
  function largestL(condition: SafetyCondition, pattern: BidPattern): number {
    const key = Object.values(pattern).join();
    const limits = remembered.get(key) ?? safetyLimits(expandPattern(pattern), { k, m, c });
    remembered.set(key, limits);
    return (limits[condition] * pattern.n) / (c * k);
  }

  const floor = defaultFloor(k);
  const sizes = new Set([floor, Math.max(Math.min(CROWDED * floor, MAX_BIDS), floor)]);
  return CONDITIONS.map((condition) => {
    const worstOf = (vectors: readonly BidPattern[]) =>
      vectors.reduce((worst, bids) => (largestL(condition, bids) < largestL(condition, worst) ? bids : worst));
    const climb = (start: BidPattern) => {
      let worst = start;
      for (let round = 0, step = 1 / 8; round < CLIMBING_ROUNDS && step >= LAST_STEP; round++) {
        const next = worstOf([worst, ...neighbours(worst, step)]);
        if (next === worst) step /= 4;
        worst = next;
      }
      return worst;
    };
    const bids = worstOf([...sizes].map((n) => climb(worstOf(startingVectors(n, k)))));
    const limit = largestL(condition, bids);
    return Number.isFinite(limit) ? { condition, largestL: limit, bids } : { condition, largestL: null, bids: null };
  });
}

export function largestSafeL(findings: readonly SafetyFinding[]): number {
  return Math.min(...findings.map(({ largestL }) => largestL ?? Number.POSITIVE_INFINITY));
}
