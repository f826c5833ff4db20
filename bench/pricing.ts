import { priceBids } from "../packages/mechanism/src/public.ts";
import { seededUniform, uniformBids } from "../packages/mechanism/src/testing/bids.ts";

const MILLION = 1_000_000;
const ROUNDS = 9;

/** Rounds alternate between the tasks, so that a busy moment slows them alike. Each task keeps its best time. */
function bestTimes<Name extends string>(tasks: Record<Name, () => () => unknown>): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(tasks) as Name[]) {
      const work = tasks[name]();
      const start = performance.now();
      work();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
    }
  }
  return best;
}

/** Times `priceBids` on distinct uniform bids at m = 4, beside `Float64Array.sort` on the same bids. */
export function benchPricing(): Record<string, number> {
  const bids = uniformBids(MILLION, seededUniform(1));
  const pricing = (n: number, k: number) => () => () =>
    priceBids(bids.subarray(0, n), { k, m: 4, h: (0.67 * k) / n, c: 1 / 3 });
  const times = bestTimes({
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
  return {
    priceMillionVsSort: times.million / times.sort,
    priceOneSlotVsSort: times.oneSlot / times.sort,
    priceTenSlotsVsSort: times.tenSlots / times.sort,
    priceTenLosersVsSort: times.tenLosers / times.sort,
    priceGrowth10kTo100k: times.hundredThousand / times.tenThousand,
    priceGrowth100kTo1m: times.million / times.hundredThousand,
  };
}
