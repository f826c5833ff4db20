import { fieldOfEqualBids, fieldOfSingles } from "./field.ts";
import { condense, SMALLEST_CROWD, spread } from "./panels.ts";
import { runRace, type SoftPrices } from "./race.ts";
import { runSizedRace } from "./sized/race.ts";
import { type Sizes, totalSlots } from "./sizes.ts";

/** Below this sharpness every weight rounds to 1. */
const LOTTERY = 1e-16;

/** Each bid's allocation, and its price at h = 0. */
export function softPrices(bids: Float64Array, k: number, m: number, sizes: Sizes): SoftPrices {
  const n = bids.length;
  if (sizes && totalSlots(n, sizes) > k) return runSizedRace(bids, sizes, k, m < LOTTERY ? 0 : m);
  if (n <= k || m < LOTTERY) {
    return { allocation: new Float64Array(n).fill(Math.min(1, k / n)), price: new Float64Array(n) };
  }
  if (n < SMALLEST_CROWD) return runRace(fieldOfSingles(bids), k, m);
  const panels = condense(bids, m);
  return spread(bids, panels, runRace(panels.field, k, m));
}

/** The price at h = 0 when all n bids equal 1. */
export function softPriceOfTopBids(n: number, k: number, m: number): number {
  return n <= k || m < LOTTERY ? 0 : runRace(fieldOfEqualBids(1, n), k, m).price[0];
}
