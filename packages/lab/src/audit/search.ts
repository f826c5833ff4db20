import { mean, range, standardDeviation } from "../statistics.ts";
import { type Attempt, climb } from "./climb.ts";
import type { Action, Coalition, Deviation, Setting } from "./deviation.ts";
import { describeDeviation, type Example } from "./example.ts";
import { createJudge } from "./judge.ts";
import { openings } from "./openings.ts";
import { CONFIRMING_BATCHES, type Ground, groundsFor, type Traits } from "./trials.ts";

/** Student's t with 11 degrees of freedom: luck alone passes it about once in 2,000 times. */
const STANDARD_ERRORS = 4.437;
const CLIMBING_TRIES = { average: 48, vector: 80 };

export interface Finding {
  /** Never negative, since honesty is always open. */
  readonly gain: number;
  /** The most that sampling and rounding could account for. */
  readonly error: number;
  readonly profitable: boolean;
  /** The best attempt, whether it pays or not. Null where the auction has too few bidders for one. */
  readonly example: Example | null;
}

function isDishonest({ values, bids, tip, fakes, deleted }: Deviation): boolean {
  return fakes > 0 || deleted > 0 || tip !== undefined || bids.some((bid, i) => bid !== values[i]);
}

function searchGround(setting: Setting, coalition: Coalition, action: Action, ground: Ground, traits: Traits) {
  const judge = createJudge(setting, coalition, ground.search);
  const gainOf = (deviation: Deviation) => (isDishonest(deviation) ? judge.gain(deviation) : Number.NEGATIVE_INFINITY);
  const attempts = openings(setting, coalition, action, ground.search, traits)
    .filter(isDishonest)
    .map((deviation) => ({ deviation, gain: gainOf(deviation) }));
  const start = firstBest(attempts, setting.market.tick);
  const tries = coalition.miner ? CLIMBING_TRIES.vector : CLIMBING_TRIES.average;
  return start ? [{ ...climb(setting, action, start, gainOf, tries), ground }] : [];
}

/** Simpler attempts come first, and keep their place against a gain that is mere rounding. */
function firstBest<T extends Attempt>(attempts: readonly T[], rounding: number): T | undefined {
  const highest = Math.max(...attempts.map(({ gain }) => gain));
  return attempts.find(({ gain }) => gain >= highest - rounding);
}

/** Searches one cell of the table, then measures its best deviation on trials that the search never saw. */
export function searchCell(setting: Setting, coalition: Coalition, action: Action, traits: Traits): Finding {
  const grounds = setting.bidders < coalition.users ? [] : groundsFor(setting, coalition, traits);
  const attempts = grounds.flatMap((ground) => searchGround(setting, coalition, action, ground, traits));
  const best = firstBest(attempts, setting.market.tick);
  if (!best) return { gain: 0, error: 0, profitable: false, example: null };

  const { deviation, ground } = best;
  const batches = range(ground.exact ? 1 : CONFIRMING_BATCHES).map((batch) => {
    const judge = createJudge(setting, coalition, ground.confirmation(batch));
    return { gain: judge.gain(deviation), utility: judge.utility(deviation) };
  });
  const gains = batches.map((batch) => batch.gain);
  const gain = mean(gains);
  // Every price that counts may be a tick off, with the deviation and without.
  const rounding = 2 * ((coalition.miner ? setting.bidders : coalition.users) + deviation.fakes) * setting.market.tick;
  const error = (STANDARD_ERRORS * standardDeviation(gains)) / Math.sqrt(gains.length) + rounding;
  const utility = mean(batches.map((batch) => batch.utility));
  const others = coalition.miner ? ground.search[0].others : undefined;
  return {
    gain: Math.max(gain, 0),
    error,
    profitable: gain > error,
    example: { ...describeDeviation(deviation, others), honestUtility: utility - gain, utility },
  };
}
