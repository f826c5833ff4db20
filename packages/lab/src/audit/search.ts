import { range } from "../statistics.ts";
import { climb } from "./climb.ts";
import { type Action, COALITIONS, type Coalition, type Deviation, seesBids } from "./deviation.ts";
import { describeDeviation } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest, NOTHING_TO_TRY } from "./finding.ts";
import { createJudge } from "./judge.ts";
import { openings } from "./openings.ts";
import type { Setting } from "./setting.ts";
import { type Ground, groundsFor, type Traits } from "./trials.ts";

const CLIMBING_TRIES = { average: 48, vector: 80 };

function isDishonest({ values, bids, tip, extraSlots, pieces, fakes, deleted }: Deviation): boolean {
  const hasMoved = fakes > 0 || deleted > 0 || extraSlots > 0 || pieces > 1 || tip !== undefined;
  return hasMoved || bids.some((bid, i) => bid !== values[i]);
}

function searchGround(usual: Setting, coalition: Coalition, action: Action, ground: Ground, traits: Traits) {
  const setting = { ...usual, bidders: ground.bidders || usual.bidders };
  const typical = ground.search(Array(coalition.users).fill(setting.distribution(0.5)));
  if (typical.length === 0) return [];
  const judge = createJudge(setting, coalition, ground.search);
  const gainOf = (deviation: Deviation) => (isDishonest(deviation) ? judge.gain(deviation) : Number.NEGATIVE_INFINITY);
  const attempts = openings(setting, coalition, action, typical, traits)
    .filter(isDishonest)
    .map((deviation) => ({ deviation, gain: gainOf(deviation) }));
  const start = firstBest(attempts, setting.market.tick);
  const tries = seesBids(coalition) ? CLIMBING_TRIES.vector : CLIMBING_TRIES.average;
  return start ? [{ ...climb(setting, action, start, gainOf, tries), ground }] : [];
}

/** Every price that counts may be a tick off, with the deviation and without. */
export function roundingOf(
  setting: Setting,
  coalition: Pick<Coalition, "miner" | "users">,
  addedSlots: number,
): number {
  const slots = coalition.miner ? setting.bidders * setting.meanSize : coalition.users * setting.userSize;
  return 2 * (slots + addedSlots) * setting.market.tick;
}

/** Searches one cell of the table, then measures its best deviation on trials that the search never saw. */
export function searchCell(setting: Setting, coalition: Coalition, action: Action, traits: Traits): Finding {
  const grounds = setting.bidders < coalition.users ? [] : groundsFor(setting, coalition, traits);
  const attempts = grounds.flatMap((ground) => searchGround(setting, coalition, action, ground, traits));
  const best = firstBest(attempts, setting.market.tick);
  if (!best) return NOTHING_TO_TRY;

  const { deviation, ground } = best;
  const batches = range(ground.exact ? 1 : CONFIRMING_BATCHES).map((batch) => {
    const judge = createJudge(setting, coalition, ground.confirmation(batch));
    return { gain: judge.gain(deviation), utility: judge.utility(deviation) };
  });
  const seen = seesBids(coalition) ? ground.search(deviation.values)[0].others : undefined;
  const rounding = roundingOf(setting, coalition, deviation.fakes + deviation.extraSlots);
  return conclude(batches, rounding, describeDeviation(setting, deviation, seen));
}

export interface Search {
  readonly name: string;
  run(): Finding;
}

export function cellSearch(setting: Setting, coalition: Coalition, action: Action, traits: Traits): Search {
  const search = (forfeit: number) => searchCell({ ...setting, forfeit }, coalition, action, traits);
  function run(): Finding {
    const finding = search(setting.forfeit);
    return action === "delete" && setting.forfeit > 0 ? { ...finding, withoutFines: search(0) } : finding;
  }
  return { name: `${coalition.name}-${action}`, run };
}

export function searchesOfTable(setting: Setting, traits: Traits): Search[] {
  return COALITIONS.flatMap((who) => who.actions.map((action) => cellSearch(setting, who, action, traits)));
}
