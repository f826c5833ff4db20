import { MAX_SLOTS, priceBids } from "../packages/mechanism/src/index.ts";
import { seededUniform, uniformBids } from "../packages/mechanism/src/testing/bids.ts";
import { HARD_PACKS, packOf } from "../packages/mechanism/src/testing/packs.ts";
import { mainnetSizes } from "../packages/mechanism/src/testing/sizes.ts";
import { signatureChecker } from "./support/secp256k1.ts";
import { quantile } from "./support/statistics.ts";

const MILLION = 1_000_000;
const ROUNDS = 21;

/**
 * Rounds alternate between the tasks, so that a busy moment slows them alike. Each round starts with another task, since
 * the order decides whose results land on memory that must first be paged in.
 */
function timesOf<Name extends string>(
  tasks: Record<Name, () => () => unknown>,
  rounds = ROUNDS,
): Record<Name, number[]> {
  const names = Object.keys(tasks) as Name[];
  const times = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 0; round < rounds; round++) {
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
function benchOneSlotBids(): Record<string, number> {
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

/** The slowest task's best time, over the best time to check this many signatures on one core. */
function slowestVsSignatures(works: readonly (() => unknown)[], signatures: number, rounds: number): number {
  const tasks = [signatureChecker(signatures), ...works].map((work, index) => [index, () => work] as const);
  const [checking, ...pricing] = Object.values(timesOf(Object.fromEntries(tasks), rounds)).map((ms) => quantile(ms, 0));
  return Math.max(...pricing) / checking;
}

/** Five packs like Ethereum's blocks, and the hardest packs that a chain accepts. */
function benchSizedBids(): Record<string, number> {
  const uniform = seededUniform(2);
  const likeMainnet = Array.from({ length: 5 }, () => {
    const [bids, sizes] = [uniformBids(400, uniform), mainnetSizes(400, MAX_SLOTS, uniform)];
    return () => priceBids(bids, { k: 714, m: 4, h: 0.1, c: 1 / 3, sizes });
  });
  const hardest = Object.values(HARD_PACKS).map((recipe) => {
    const { bids, ...parameters } = packOf(recipe);
    return () => priceBids(bids, { ...parameters, h: 0.1, c: 1 / 3 });
  });
  return {
    priceMainnetSizesVsSignatureChecks: slowestVsSignatures(likeMainnet, 400, ROUNDS),
    priceWorstPackVsSignatureChecks: slowestVsSignatures(hardest, 10_000, 3),
  };
}

export const benchPricing = (): Record<string, number> => ({ ...benchOneSlotBids(), ...benchSizedBids() });
