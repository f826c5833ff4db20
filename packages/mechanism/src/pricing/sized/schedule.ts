import { exp, expm1, ln } from "../../portable-math.ts";
import { GAUSS } from "./gauss.ts";
import type { Clocks } from "./levels.ts";
import { LONG_RUNG, Moment } from "./moment.ts";
import { surelyFits, tailsOf } from "./tails.ts";

/** One Gauss rule covers the time in which this many clocks ring, at their starting pace. */
const FIRST_RINGS = 12;
/** Later ones cover this many times the briefest change that the clocks can make together, in log time. */
const STRETCH = 11;
/** Keeps a stretch short enough for a lone clock. */
const LEAST_INFORMATION = 16;
/** The last few clocks of a crowd ring more abruptly than a bell curve would. */
const SKEW_WEIGHT = 3;
const BINS_PER_UNIT = 8;

/** Times in rising order, with weights that integrate over the logarithm of time. */
export type Stretch = readonly { readonly time: number; readonly weight: number }[];

const totalRateOf = ({ extraRates }: Clocks): number => extraRates.reduce((total, extra) => total + 1 + extra, 0);

/** A time until which every bid surely fits, or 0 if that saves nothing. */
export function lastOpenTime(clocks: Clocks, k: number): number {
  const moment = new Moment(clocks);
  const isOpen = (time: number) => surelyFits(tailsOf(moment.moveTo(time)), k);
  let [open, late] = [FIRST_RINGS / totalRateOf(clocks), LONG_RUNG];
  if (!isOpen(open)) return 0;
  // No change in the race is briefer than 1/√n.
  while (ln(late / open) * Math.sqrt(clocks.extraRates.length) > 2) {
    const middle = Math.sqrt(open * late);
    if (isOpen(middle)) open = middle;
    else late = middle;
  }
  return open;
}

/**
 * The Fisher information that the clocks hold about log time. No chance in the race changes faster than its square
 * root, whatever the sizes. A term for skew is added.
 */
function informationOf({ extraRates }: Clocks): (time: number) => number {
  const counts = new Map<number, number>();
  for (const extra of extraRates) {
    const bin = Math.round(BINS_PER_UNIT * ln(1 + extra));
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  const bins = [...counts].map(([bin, count]) => ({ rate: exp(bin / BINS_PER_UNIT), count }));
  return (time) => {
    let [information, skew] = [0, 0];
    for (const { rate, count } of bins) {
      const exposure = rate * time;
      const part = (count * exposure * exposure) / expm1(exposure);
      information += part;
      skew += part * exposure * exposure;
    }
    return information + SKEW_WEIGHT * Math.sqrt(skew);
  };
}

/** Covers the time from `start` until every clock has rung, most finely where most clocks ring. */
export function* stretchesFrom(start: number, clocks: Clocks): Generator<Stretch> {
  let from = start;
  if (start === 0) {
    from = FIRST_RINGS / totalRateOf(clocks);
    yield GAUSS.map(({ point, weight }) => ({ time: point * from, weight: weight / point }));
  }
  const informationAt = informationOf(clocks);
  const lengthAt = (time: number) => STRETCH / Math.sqrt(informationAt(time) + LEAST_INFORMATION);
  while (from < LONG_RUNG) {
    const longest = lengthAt(from);
    const length = Math.min(longest, ...[1 / 3, 2 / 3, 1].map((share) => lengthAt(from * exp(share * longest))));
    yield GAUSS.map(({ point, weight }) => ({ time: from * exp(point * length), weight: weight * length }));
    from *= exp(length);
  }
}
