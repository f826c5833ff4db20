import { deriveSeed, seededRandomness } from "../random.ts";
import { buildAuction, type Coalition, type Deviation, honest, ownBidsOf } from "./deviation.ts";
import type { Others, Setting } from "./setting.ts";

/** One auction to try a deviation on. */
export interface Trial {
  /** Highest first, if the coalition sees them. */
  readonly others: Others;
  /** How many draws to average, for a rule whose quote does not tell everything. With 0 the quote is used. */
  readonly draws: number;
  readonly seed: number;
}

/** Means over the trials. None of it depends on the users' values, so one tally serves every value. */
export interface Tally {
  /** For each of the coalition's own bids. */
  readonly chances: number[];
  fakesWon: number;
  /** By the coalition, without entry fees. */
  paid: number;
  minerRevenue: number;
}

export interface Judge {
  tally(deviation: Deviation): Tally;
  utility(deviation: Deviation): number;
  /** Against the same coalition playing honestly, on the same bids and draws. */
  gain(deviation: Deviation): number;
}

function runTrials(setting: Setting, trials: readonly Trial[], deviation: Deviation): Tally {
  const own = ownBidsOf(setting, deviation);
  const total: Tally = { chances: own.map(() => 0), fakesWon: 0, paid: 0, minerRevenue: 0 };
  const add = (weight: number, chances: ArrayLike<number>, paymentOf: (index: number) => number, revenue: number) => {
    for (let i = 0; i < own.length; i++) {
      total.chances[i] += weight * chances[i];
      total.paid += weight * paymentOf(i) * own[i].size;
    }
    for (let i = chances.length - deviation.fakes; i < chances.length; i++) {
      total.fakesWon += weight * chances[i];
      total.paid += weight * paymentOf(i);
    }
    total.minerRevenue += weight * revenue;
  };

  for (const { others, draws, seed } of trials) {
    const auction = buildAuction(setting, others, deviation, own);
    const quote = setting.rule.quote(auction);
    const { allocation, price, minerRevenue } = quote;
    if (draws === 0) add(1 / trials.length, allocation, (i) => allocation[i] * price[i], minerRevenue);
    for (let draw = 0; draw < draws; draw++) {
      const randomness = seededRandomness(deriveSeed(seed, "draw", draw));
      // A bid keeps its random number when others are deleted, so that only the deviation moves the result.
      const luckOf = (i: number) => randomness(i < own.length + deviation.deleteFrom ? i : i + deviation.deleted);
      const { won, paid, extraMinerRevenue } = setting.rule.draw(auction, quote, luckOf);
      add(1 / (trials.length * draws), won, (i) => paid[i], minerRevenue + extraMinerRevenue);
    }
  }
  return total;
}

export function createJudge(setting: Setting, { miner }: Pick<Coalition, "miner">, trials: readonly Trial[]): Judge {
  const tallies = new Map<string, Tally>();

  function tally(deviation: Deviation): Tally {
    const { tip, fakes, fakeBid, deleted, deleteFrom } = deviation;
    const own = ownBidsOf(setting, deviation).map(({ bid, size }) => `${size}×${bid}`);
    const key = [own, tip, fakes, fakeBid, deleted, deleteFrom].join();
    const result = tallies.get(key) ?? runTrials(setting, trials, deviation);
    tallies.set(key, result);
    return result;
  }

  function utility(deviation: Deviation): number {
    const { chances, fakesWon, paid, minerRevenue } = tally(deviation);
    let valueWon = 0;
    let slots = deviation.fakes;
    // An overbid or a fake that loses now may win a later auction, which γ-strict utility charges for.
    let exposure = (deviation.fakes - fakesWon) * deviation.fakeBid;
    for (const [i, { value, bid, size, needed }] of ownBidsOf(setting, deviation).entries()) {
      valueWon += chances[i] * value * needed;
      exposure += (1 - chances[i]) * Math.max(bid * size - value * needed, 0);
      slots += size;
    }
    return valueWon - paid - setting.strictness * exposure + (miner ? minerRevenue : 0) - setting.entryFee * slots;
  }

  return { tally, utility, gain: (deviation) => utility(deviation) - utility(honest(deviation.values)) };
}
