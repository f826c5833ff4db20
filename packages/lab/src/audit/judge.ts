import type { Auction, FeeRule } from "@softbid/mechanism";
import { deriveSeed, seededRandomness } from "../random.ts";
import { range } from "../statistics.ts";
import { buildAuction, type Coalition, type Deviation, deletedRun, honest, ownBidsOf } from "./deviation.ts";
import { beliefOf, type Others, type Setting } from "./setting.ts";

/** One auction to try a deviation on. */
export interface Trial {
  /** Highest first, if the coalition sees them. */
  readonly others: Others;
  /** How many draws to average, for a rule whose quote does not tell everything. With 0 the quote is used. */
  readonly draws: number;
  readonly seed: number;
}

/** The trials that users of these values meet. */
export type Trials = (values: readonly number[]) => readonly Trial[];

/** Means over the trials. None of it depends on the users' values, so one tally serves all that meet those trials. */
export interface Tally {
  /** For each of the coalition's own bids. */
  readonly chances: number[];
  /** In slots. */
  fakesWon: number;
  /** By the coalition, without entry fees. */
  paid: number;
  minerRevenue: number;
  /** How many forfeits the miner is fined. */
  forfeits: number;
}

export interface Judge {
  tally(deviation: Deviation): Tally;
  utility(deviation: Deviation): number;
  /** Against the same coalition playing honestly, on the same bids and draws. */
  gain(deviation: Deviation): number;
}

/** The quote, or else the trial's draws, each with its share of the mean. `placeOf` gives a bid its random number. */
export function outcomesOf(rule: FeeRule, auction: Auction, { draws, seed }: Trial, placeOf = (i: number) => i) {
  const quote = rule.quote(auction);
  if (draws === 0) return [{ weight: 1, chances: quote.allocation, prices: quote.price, revenue: quote.minerRevenue }];
  return range(draws).map((draw) => {
    const randomness = seededRandomness(deriveSeed(seed, "draw", draw));
    const { won, paid, extraMinerRevenue } = rule.draw(auction, quote, (i) => randomness(placeOf(i)));
    return { weight: 1 / draws, chances: won, prices: paid, revenue: quote.minerRevenue + extraMinerRevenue };
  });
}

function runTrials(setting: Setting, trials: readonly Trial[], deviation: Deviation, blind?: boolean): Tally {
  const { fakes, fakeSize } = deviation;
  const own = ownBidsOf(setting, deviation);
  const total: Tally = { chances: own.map(() => 0), fakesWon: 0, paid: 0, minerRevenue: 0, forfeits: 0 };
  for (const trial of trials) {
    const { others } = trial;
    const [from, to] = deletedRun(others, deviation);
    // A blind miner ignores commitments, whose sizes no statement gives.
    for (let i = from; i < to; i++) total.forfeits += (blind ? 1 : (others.sizes?.[i] ?? 1)) / trials.length;
    // A bid keeps its random number when others are deleted, so that only the deviation moves the result.
    const placeOf = (i: number) => (i < own.length + from ? i : i + to - from);
    const auction = buildAuction(setting, others, deviation, own);
    for (const { weight, chances, prices, revenue } of outcomesOf(setting.rule, auction, trial, placeOf)) {
      const share = weight / trials.length;
      for (let i = 0; i < own.length; i++) {
        total.chances[i] += share * chances[i];
        total.paid += share * chances[i] * prices[i] * own[i].size;
      }
      for (let i = chances.length - fakes; i < chances.length; i++) {
        total.fakesWon += share * chances[i] * fakeSize;
        total.paid += share * chances[i] * prices[i] * fakeSize;
      }
      total.minerRevenue += share * revenue;
    }
  }
  return total;
}

export function createJudge(
  setting: Setting,
  { miner, blind }: Pick<Coalition, "miner" | "blind">,
  trials: Trials,
): Judge {
  const tallies = new Map<string, Tally>();

  function tally(deviation: Deviation): Tally {
    const { values, tip, fakes, fakeBid, fakeSize, deleted, deleteFrom } = deviation;
    const own = ownBidsOf(setting, deviation).map(({ bid, size }) => `${size}×${bid}`);
    const key = [beliefOf(setting, values), own, tip, fakes, fakeBid, fakeSize, deleted, deleteFrom].join();
    const result = tallies.get(key) ?? runTrials(setting, trials(values), deviation, blind);
    tallies.set(key, result);
    return result;
  }

  function utility(deviation: Deviation): number {
    const { chances, fakesWon, paid, minerRevenue, forfeits } = tally(deviation);
    let valueWon = 0;
    let slots = deviation.fakes * deviation.fakeSize;
    // An overbid or a fake that loses now may win a later auction, which γ-strict utility charges for.
    let exposure = (slots - fakesWon) * deviation.fakeBid;
    for (const [i, { value, bid, size, needed }] of ownBidsOf(setting, deviation).entries()) {
      valueWon += chances[i] * value * needed;
      exposure += (1 - chances[i]) * Math.max(bid * size - value * needed, 0);
      slots += size;
    }
    return (
      valueWon -
      paid -
      setting.strictness * exposure +
      (miner ? minerRevenue - setting.forfeit * forfeits : 0) -
      setting.entryFee * slots
    );
  }

  return { tally, utility, gain: (deviation) => utility(deviation) - utility(honest(deviation.values)) };
}
