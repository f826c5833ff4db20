import type { Randomness } from "../fee-rule.ts";
import { exp, ln } from "../portable-math.ts";

/** Runs the race that the prices assume. Exactly min(n, k) bids win, and a dead heat goes to the earlier bid. */
export function drawWinners(bids: Float64Array, k: number, m: number, randomness: Randomness): Uint8Array {
  const n = bids.length;
  const won = new Uint8Array(n);
  if (n <= k) return won.fill(1);

  const ringTimes = new Float64Array(n);
  for (let i = 0; i < n; i++) ringTimes[i] = -ln(randomness(i)) * exp(-m * bids[i]);
  const sorted = ringTimes.slice().sort();
  const lastWinningTime = sorted[k - 1];
  let slotsForTies = k - sorted.indexOf(lastWinningTime);
  for (let i = 0; i < n; i++) {
    if (ringTimes[i] < lastWinningTime || (ringTimes[i] === lastWinningTime && slotsForTies-- > 0)) won[i] = 1;
  }
  return won;
}
