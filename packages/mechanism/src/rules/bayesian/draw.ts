import type { Randomness } from "../../fee-rule.ts";
import { exp, ln } from "../../portable-math.ts";
import { type Sizes, totalSlots } from "../../pricing/sizes.ts";

/** Runs the race that the prices assume. A dead heat goes to the earlier bid. */
export function drawWinners(
  bids: Float64Array,
  k: number,
  m: number,
  randomness: Randomness,
  sizes?: Sizes,
): Uint8Array {
  const n = bids.length;
  const won = new Uint8Array(n);
  if (totalSlots(n, sizes) <= k) return won.fill(1);

  const ringTimes = new Float64Array(n);
  for (let i = 0; i < n; i++) ringTimes[i] = -ln(randomness(i)) * exp(-m * bids[i]);
  if (sizes) fillBySize(won, ringTimes, k, sizes, (i) => exp(m * bids[i]));
  else takeFirst(won, ringTimes, k);
  return won;
}

function takeFirst(won: Uint8Array, ringTimes: Float64Array, k: number): void {
  const sorted = ringTimes.slice().sort();
  const lastWinningTime = sorted[k - 1];
  let slotsForTies = k - sorted.indexOf(lastWinningTime);
  for (let i = 0; i < won.length; i++) {
    if (ringTimes[i] < lastWinningTime || (ringTimes[i] === lastWinningTime && slotsForTies-- > 0)) won[i] = 1;
  }
}

/** The bid that straddles the block's edge wins with a chance equal to the share of it that fits. */
function fillBySize(
  won: Uint8Array,
  ringTimes: Float64Array,
  k: number,
  sizes: Uint32Array,
  rateOf: (index: number) => number,
): void {
  const order = Array.from(won.keys()).sort((a, b) => ringTimes[a] - ringTimes[b]);
  let room = k;
  let rank = 0;
  for (; sizes[order[rank]] <= room; rank++) {
    won[order[rank]] = 1;
    room -= sizes[order[rank]];
  }
  // The wait for a ring, times the rate of the clocks still running, is exponential whatever the order. So it is
  // fresh luck, and a bid needs no second random number.
  const straddler = order[rank];
  const wait = ringTimes[straddler] - (rank > 0 ? ringTimes[order[rank - 1]] : 0);
  const rate = order.slice(rank).reduce((total, i) => total + rateOf(i), 0);
  if (exp(-wait * rate) < room / sizes[straddler]) won[straddler] = 1;
}
