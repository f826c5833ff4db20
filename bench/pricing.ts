import { priceBids } from "../packages/mechanism/src/public.ts";
import { seededUniform, uniformBids } from "../packages/mechanism/src/testing/bids.ts";
import { quantile } from "./support/statistics.ts";

const MILLION = 1_000_000;
const ROUNDS = 21;

/**
 * Rounds alternate between the tasks, so that a busy moment slows them alike. Each round starts with another task, since
 * the order decides whose results land on memory that must first be paged in.
 */
function timesOf<Name extends string>(tasks: Record<Name, () => () => unknown>): Record<Name, number[]> {
  const names = Object.keys(tasks) as Name[];
  const times = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 0; round < ROUNDS; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      const work = tasks[name]();
      const start = performance.now();
      work();
      times[name].push(performance.now() - start);
    }
  }
  return times;
}

/** Times `priceBids` on distinct uniform bids at m = 4, beside `Float64Array.sort` on the same bids. */
export function benchPricing(): Record<string, number> {
  const bids = uniformBids(MILLION, seededUniform(1));
  const pricing = (n: number, k: number) => () => () =>
    priceBids(bids.subarray(0, n), { k, m: 4, h: (0.67 * k) / n, c: 1 / 3 });
  const times = timesOf({
    sort: () => {
      const unsorted = bids.slice();
      return () => unsorted.sort();
    },
    million: pricing(MILLION, MILLION / 4),
    oneSlot: pricing(MILLION, 1),
    tenSlots: pricing(MILLION, 10),
    tenLosers: pricing(MILLION, MILLION - 10),
    hundredThousand: pricing(100_000, 25_000),
    tenThousand: pricing(10_000, 2_500),
  });
  type Name = keyof typeof times;
  const ratio = (a: Name, b: Name, share = 0) => quantile(times[a], share) / quantile(times[b], share);
  return {
    priceMillionVsSort: ratio("million", "sort"),
    priceMillionVsSortMedian: ratio("million", "sort", 0.5),
    priceOneSlotVsSort: ratio("oneSlot", "sort"),
    priceTenSlotsVsSort: ratio("tenSlots", "sort"),
    priceTenLosersVsSort: ratio("tenLosers", "sort"),
    priceGrowth10kTo100k: ratio("hundredThousand", "tenThousand"),
    priceGrowth100kTo1m: ratio("million", "hundredThousand"),
    priceGrowth100kTo1mMedian: ratio("million", "hundredThousand", 0.5),
  };
}
