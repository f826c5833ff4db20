import { defaultFloor, type SafetyCondition, type SafetyLimits, safetyLimits } from "@softbid/mechanism";
import { type BidPattern, expandPattern, neighbours, sizesOf, startingFamilies } from "./patterns.ts";

const CONDITIONS: readonly SafetyCondition[] = ["price-above-bid", "revenue-above-payments", "negative-payments"];
const CLIMBING_ROUNDS = 24;
/** Bids with sizes take much longer to price, and their starts are already close to the worst. */
const SIZED_CLIMBING_ROUNDS = 3;
const LAST_STEP = 1 / 512;

export interface SafetyFinding {
  readonly condition: SafetyCondition;
  /** Any larger L breaks the condition on `bids`. Null if no L broke it on any vector tried. */
  readonly largestL: number | null;
  readonly bids: BidPattern | null;
}

/** For each safety condition, the bid vector that breaks it at the smallest L. A search, not a proof. */
export function searchUnsafeBids(k: number, m: number, c: number, largestSize = 1): SafetyFinding[] {
  const remembered = new Map<string, SafetyLimits>();
  function largestL(condition: SafetyCondition, pattern: BidPattern): number {
    const { n, highCount, sizes = { high: 1, low: 1, lone: 1 } } = pattern;
    const highs = Math.min(highCount, n - 1);
    const slots = highs * sizes.high + (n - 1 - highs) * sizes.low + sizes.lone;
    if (slots < defaultFloor(k)) return Number.POSITIVE_INFINITY;
    const key = JSON.stringify(pattern);
    const limits = remembered.get(key) ?? safetyLimits(expandPattern(pattern), { k, m, c, sizes: sizesOf(pattern) });
    remembered.set(key, limits);
    return (limits[condition] * slots) / (c * k);
  }

  const families = startingFamilies(k, largestSize);
  return CONDITIONS.map((condition) => {
    const worstOf = (vectors: readonly BidPattern[]) =>
      vectors.reduce((worst, bids) => (largestL(condition, bids) < largestL(condition, worst) ? bids : worst));
    const climb = (start: BidPattern) => {
      const rounds = start.sizes ? SIZED_CLIMBING_ROUNDS : CLIMBING_ROUNDS;
      let worst = start;
      for (let round = 0, step = 1 / 8; round < rounds && step >= LAST_STEP; round++) {
        const next = worstOf([worst, ...neighbours(worst, step)]);
        if (next === worst) step /= 4;
        worst = next;
      }
      return worst;
    };
    const bids = worstOf(families.map((starts) => climb(worstOf(starts))));
    const limit = largestL(condition, bids);
    return Number.isFinite(limit) ? { condition, largestL: limit, bids } : { condition, largestL: null, bids: null };
  });
}

export function largestSafeL(findings: readonly SafetyFinding[]): number {
  return Math.min(...findings.map(({ largestL }) => largestL ?? Number.POSITIVE_INFINITY));
}
