import { range } from "../statistics.ts";
import { count } from "../words.ts";
import { type Deviation, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest, NOTHING_TO_TRY } from "./finding.ts";
import { createJudge, type Judge } from "./judge.ts";
import { roundingOf } from "./search.ts";
import type { Setting } from "./setting.ts";
import { averageGround, type Traits } from "./trials.ts";

const USER = { miner: false, users: 1 };
/** Bids are spread by rank, and more densely over the ranks that could win. */
const LEVELS = 16;

export interface Patience {
  /** How many auctions the user can afford to lose. */
  readonly patience: number;
  /** What each one lost costs it per slot. */
  readonly waitCost: number;
}

/** The utility of making this bid until it wins, and bidding the value in the last auction. */
function utilityOverTime(setting: Setting, judge: Judge, deviation: Deviation, { patience, waitCost }: Patience) {
  const [chance] = judge.tally(deviation).chances;
  const now = judge.utility(deviation);
  let utility = judge.utility(honest(deviation.values));
  for (let wait = 0; wait < patience; wait++) utility = now + (1 - chance) * (utility - waitCost * setting.userSize);
  return utility;
}

/** A user who bids low and waits for a cheap auction, against one who bids its value until it wins. */
export function searchPatience(setting: Setting, traits: Traits, patience: Patience): Finding {
  const { distribution, market, bidders, meanSize } = setting;
  if (patience.patience === 0) return NOTHING_TO_TRY;
  const measure = (judge: Judge, deviation: Deviation) => {
    const utility = utilityOverTime(setting, judge, deviation, patience);
    return { utility, gain: utility - utilityOverTime(setting, judge, honest(deviation.values), patience) };
  };

  const nearWinning = Math.min((2 * market.k) / (bidders * meanSize), 1);
  const ranks = range(LEVELS + 1).flatMap((level) => [level / LEVELS, 1 - (nearWinning * level) / LEVELS]);
  const levels = [...new Set(ranks.sort((a, b) => a - b).map((rank) => distribution(rank)))];
  const ground = averageGround(setting, traits);
  const judge = createJudge(setting, USER, ground.search);
  const attempts = levels
    .flatMap((value, place) => levels.slice(0, place).map((bid) => ({ ...honest([value]), bids: [bid] })))
    .map((deviation) => ({ deviation, gain: measure(judge, deviation).gain }));
  const deviation = firstBest(attempts, market.tick)?.deviation;
  if (!deviation) return NOTHING_TO_TRY;

  const batches = range(CONFIRMING_BATCHES).map((batch) =>
    measure(createJudge(setting, USER, ground.confirmation(batch)), deviation),
  );
  const description = describeDeviation(setting, deviation);
  const plan = `for up to ${count(patience.patience, "auction")}, then ${show(deviation.values[0])}`;
  return conclude(batches, roundingOf(setting, USER, 0), { ...description, summary: `${description.summary} ${plan}` });
}
