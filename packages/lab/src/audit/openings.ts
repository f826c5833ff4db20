import { clamp, mean } from "../statistics.ts";
import {
  type Action,
  buildAuction,
  type Coalition,
  type Deviation,
  honest,
  mostExtraSlots,
  seesBids,
} from "./deviation.ts";
import type { Trial } from "./judge.ts";
import { highestFirst } from "./others.ts";
import type { Setting } from "./setting.ts";
import type { Traits } from "./trials.ts";

/** Small lies, as shares of the highest value. A smooth rule's weaknesses lie close to the truth. */
const NUDGES = [-0.04, -0.008, 0.008, 0.04];
/** One bid moves another's price by about one part in n, so a lie for a partner's sake is that small too. */
const PARTNER_NUDGES_TIMES_N = [-0.3, 0.3];
const TIPS = [1e-4, 0.02, 0.2];

/** The bids between which the chance of winning falls most steeply, and the place of the lower one. */
function findMargin(setting: Setting, trial: Trial, users: number) {
  const top = setting.distribution(1);
  const others = highestFirst(trial.others);
  const sorted = others.bids;
  const { allocation } = setting.rule.quote(buildAuction(setting, others, honest(Array(users).fill(0))));
  let [place, steepest] = [0, 0];
  for (let i = 1; i < sorted.length; i++) {
    const fall = allocation[users + i - 1] - allocation[users + i];
    if (fall > steepest) [place, steepest] = [i, fall];
  }
  return { place, above: sorted[place - 1] ?? top, below: sorted[place] ?? 0, twoAbove: sorted[place - 2] ?? top };
}

const unique = (numbers: readonly number[]) => [...new Set(numbers)];

/** 1, 4, 16, … and the limit itself. */
function countsUpTo(limit: number): number[] {
  return limit < 1 ? [] : unique([...[1, 4, 16, 64, 256, 1024].filter((count) => count < limit), limit]);
}

/** Where the search starts: the ends of the range, the margin between winning and losing, and small lies. */
export function openings(
  setting: Setting,
  coalition: Coalition,
  action: Action,
  trials: readonly Trial[],
  traits: Traits,
): Deviation[] {
  const { distribution, market, bidders } = setting;
  const top = distribution(1);
  const hair = top / (100 * bidders);
  const margins = trials.map((trial) => findMargin(setting, trial, coalition.users));
  const [twoAbove, above, below] = (["twoAbove", "above", "below"] as const).map((side) =>
    mean(margins.map((margin) => margin[side])),
  );
  const asBid = (bid: number) => clamp(bid, 0, market.maxBid);
  const asValue = (value: number) => clamp(value, distribution(0), top);
  const nearMargin = seesBids(coalition)
    ? [twoAbove - hair, above + hair, above - hair, below + hair, below - hair]
    : [];
  const landmarks = unique([0, distribution(0.25), distribution(0.5), above, ...nearMargin, market.maxBid].map(asBid));
  const levels = unique([distribution(0.2), below - hair, above + hair, distribution(0.95)].map(asValue));
  const pairs = levels.flatMap((low, i) => levels.slice(i).map((high) => [low, high]));
  const [lowest, highest] = [levels[0], levels[levels.length - 1]];

  if (action === "misbid") {
    const groups = coalition.users === 1 ? unique([...levels, distribution(0.5)]).map((value) => [value]) : pairs;
    const nudges = coalition.users === 1 ? NUDGES : PARTNER_NUDGES_TIMES_N.map((nudge) => nudge / bidders);
    return groups.flatMap((values) => {
      const alone = values.flatMap((value, liar) =>
        nudges.map((nudge) => values.with(liar, asBid(value + nudge * top))),
      );
      const leaps = coalition.miner || coalition.users === 1 ? landmarks : [0];
      const together = nudges.map((nudge) => values.map((value) => asBid(value + nudge * top)));
      const lies = [...alone, ...together, ...leaps.flatMap((bid) => [values.with(0, bid), values.map(() => bid)])];
      const tips = traits.readsTips ? TIPS.map((share) => ({ ...honest(values), tip: share * top })) : [];
      return [...lies.map((bids) => ({ ...honest(values), bids })), ...tips];
    });
  }

  if (action === "oversize" || action === "split") {
    const moves =
      action === "split"
        ? unique([2, setting.userSize])
            .filter(() => setting.userSize > 1)
            .map((pieces) => ({ pieces }))
        : countsUpTo(mostExtraSlots(setting))
            .slice(0, 3)
            .map((extraSlots) => ({ extraSlots }));
    const bidsOf = (value: number) => (action === "split" ? unique([value, Math.min(value, below)]) : [value]);
    return levels.flatMap((value) =>
      bidsOf(value).flatMap((bid) => moves.map((move) => ({ ...honest([value]), bids: [bid], ...move }))),
    );
  }

  const partners = coalition.users === 0 ? [0] : unique([coalition.miner ? asValue(below - hair) : lowest, highest]);
  const groups = partners.map((value) => honest(Array(coalition.users).fill(value)));
  if (action === "fake") {
    const fakeBids = seesBids(coalition) ? landmarks : unique([0, distribution(0.5), asBid(below), market.maxBid]);
    return groups.flatMap((group) =>
      countsUpTo(setting.maxFakes).flatMap((fakes) => fakeBids.map((fakeBid) => ({ ...group, fakes, fakeBid }))),
    );
  }
  const others = bidders - coalition.users;
  const { place } = margins[0];
  const startsFor = (deleted: number) => (coalition.blind ? [0] : [0, place - deleted, place, others / 2, others]);
  return groups.flatMap((group) =>
    countsUpTo(Math.min(setting.maxDeleted, others)).flatMap((deleted) =>
      unique(startsFor(deleted).map((from) => Math.floor(clamp(from, 0, others - deleted)))).map((deleteFrom) => ({
        ...group,
        deleted,
        deleteFrom,
      })),
    ),
  );
}
