import type { Auction } from "@softbid/mechanism/fee-rule";
import { deriveSeed, seededRandomness } from "../random.ts";
import { type Coalition, type Deviation, honest, type Setting } from "./deviation.ts";

/** One auction to try a deviation on. */
export interface Trial {
  /** The bids from outside the coalition. Highest first, if any are to be deleted. */
  readonly others: Float64Array;
  /** How many draws to average, for a rule whose quote does not tell everything. With 0 the quote is used. */
  readonly draws: number;
  readonly seed: number;
}

/** Means over the trials. None of it depends on the users' values, so one tally serves every value. */
interface Tally {
  readonly chances: number[];
  fakesWon: number;
  paid: number;
  minerRevenue: number;
}

export interface Judge {
  utility(deviation: Deviation): number;
  /** Against the same coalition playing honestly, on the same bids and draws. */
  gain(deviation: Deviation): number;
}

/** The coalition's bids come first, then the others', then the fakes. */
export function buildAuction({ market, terms }: Setting, others: Float64Array, deviation: Deviation): Auction {
  const { bids: own, tip = market.tick, fakes, fakeBid, deleted, deleteFrom } = deviation;
  const bids = new Float64Array(own.length + others.length - deleted + fakes).fill(fakeBid);
  bids.set(own);
  bids.set(others.subarray(0, deleteFrom), own.length);
  bids.set(others.subarray(deleteFrom + deleted), own.length + deleteFrom);
  const tips = new Float64Array(bids.length).fill(market.tick).fill(tip, 0, own.length);
  return { ...market, terms, bids, tips };
}

function tally(setting: Setting, trials: readonly Trial[], deviation: Deviation): Tally {
  const users = deviation.bids.length;
  const total: Tally = { chances: deviation.bids.map(() => 0), fakesWon: 0, paid: 0, minerRevenue: 0 };
  const add = (weight: number, chances: ArrayLike<number>, paymentOf: (index: number) => number, revenue: number) => {
    for (let i = 0; i < users; i++) {
      total.chances[i] += weight * chances[i];
      total.paid += weight * paymentOf(i);
    }
    for (let i = chances.length - deviation.fakes; i < chances.length; i++) {
      total.fakesWon += weight * chances[i];
      total.paid += weight * paymentOf(i);
    }
    total.minerRevenue += weight * revenue;
  };

  for (const { others, draws, seed } of trials) {
    const auction = buildAuction(setting, others, deviation);
    const quote = setting.rule.quote(auction);
    const { allocation, price, minerRevenue } = quote;
    if (draws === 0) add(1 / trials.length, allocation, (i) => allocation[i] * price[i], minerRevenue);
    for (let draw = 0; draw < draws; draw++) {
      const randomness = seededRandomness(deriveSeed(seed, "draw", draw));
      // A bid keeps its random number when others are deleted, so that only the deviation moves the result.
      const luckOf = (i: number) => randomness(i < users + deviation.deleteFrom ? i : i + deviation.deleted);
      const { won, paid, extraMinerRevenue } = setting.rule.draw(auction, quote, luckOf);
      add(1 / (trials.length * draws), won, (i) => paid[i], minerRevenue + extraMinerRevenue);
    }
  }
  return total;
}

export function createJudge(setting: Setting, { miner }: Coalition, trials: readonly Trial[]): Judge {
  const tallies = new Map<string, Tally>();

  function utility(deviation: Deviation): number {
    const { values, bids, tip, fakes, fakeBid, deleted, deleteFrom } = deviation;
    const key = [bids, tip, fakes, fakeBid, deleted, deleteFrom].join();
    const result = tallies.get(key) ?? tally(setting, trials, deviation);
    tallies.set(key, result);

    let valueWon = 0;
    // An overbid or a fake that loses now may win a later auction, which γ-strict utility charges for.
    let exposure = (fakes - result.fakesWon) * fakeBid;
    for (const [i, value] of values.entries()) {
      valueWon += result.chances[i] * value;
      exposure += (1 - result.chances[i]) * Math.max(bids[i] - value, 0);
    }
    return valueWon - result.paid - setting.strictness * exposure + (miner ? result.minerRevenue : 0);
  }

  return { utility, gain: (deviation) => utility(deviation) - utility(honest(deviation.values)) };
}
