import { runCompare } from "../packages/lab/src/compare/run.ts";
import { loadContestant } from "../packages/lab/src/contestants/contestant.ts";
import { loadExperiment } from "../packages/lab/src/demand/load-experiment.ts";
import type { MarketOptions } from "../packages/lab/src/demand/options.ts";
import { simulate } from "../packages/lab/src/market/simulate.ts";
import { watchWaits } from "../packages/lab/src/market/waits.ts";
import { timeMs } from "./support/statistics.ts";

const ROUNDS = 7;
const MAINNET = { bidders: 2_000, blockSize: 476, arrivals: "poisson", auctions: 100, warmUp: 0 } as const;

/** The whole of an EIP-1559 run, from drawing the users to tallying their waits, over `Float64Array.sort` of each pool. */
async function versusSort(options: MarketOptions): Promise<number> {
  const { experiment } = await loadExperiment(options);
  const contestant = await loadContestant("eip1559", experiment);
  const pools: Float64Array[] = [];
  const { rule } = contestant;
  const keepPool: typeof rule.quote = (auction) => {
    pools.push(auction.bids);
    return rule.quote(auction);
  };
  Array.from(simulate({ ...contestant, rule: { ...rule, quote: keepPool } }, experiment));

  const [runs, sorts]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    runs.push(await timeMs(() => Array.from(simulate(contestant, experiment, watchWaits(experiment).watcher))));
    const unsorted = pools.map((pool) => pool.slice());
    sorts.push(await timeMs(() => unsorted.map((pool) => pool.sort())));
  }
  return Math.min(...runs) / Math.min(...sorts);
}

/** Learning one rule on the default demand, over its plain comparison. */
async function learningVersusPlain(mechanism: string): Promise<number> {
  const plain: number[] = [];
  for (let round = 0; round < ROUNDS; round++) plain.push(await timeMs(() => runCompare({ mechanism })));
  return (await timeMs(() => runCompare({ mechanism, bidding: "learned" }))) / Math.min(...plain);
}

export async function benchMarket(): Promise<Record<string, number>> {
  return {
    eip1559BacklogVsSort: await versusSort({ ...MAINNET, patience: 10, waitCost: 0.05, shock: 3 }),
    eip1559NoBacklogVsSort: await versusSort(MAINNET),
    eip1559SmallPoolVsSort: await versusSort({ warmUp: 0 }),
    learnFirstPriceVsCompare: await learningVersusPlain("first-price"),
    learnPlateauVsCompare: await learningVersusPlain("plateau"),
  };
}
