import { clamp } from "../statistics.ts";
import { type Action, type Deviation, mostExtraSlots } from "./deviation.ts";
import type { Setting } from "./setting.ts";

const FIRST_STEP = 1 / 8;
const LAST_STEP = 1 / 4096;

export interface Attempt {
  readonly deviation: Deviation;
  readonly gain: number;
}

/** The deviations one step away, where the step is a signed share of the range. */
function neighbours(setting: Setting, action: Action, from: Deviation, step: number): Deviation[] {
  const { distribution, market, bidders, maxFakes, maxDeleted } = setting;
  const { values, bids } = from;
  const shift = step * distribution(1);
  const moveBid = (bid: number, by = shift) => clamp(bid + by, 0, market.maxBid);
  const moveCount = (count: number, by: number, min: number, max: number) =>
    clamp(count + Math.sign(by) * Math.ceil(Math.abs(by)), min, max);

  // Another user tells the same lie.
  const otherUsers = values.map((value, i) => {
    const moved = clamp(value + shift, distribution(0), distribution(1));
    return { ...from, values: values.with(i, moved), bids: bids.with(i, moveBid(moved, bids[i] - value)) };
  });
  if (action === "misbid") {
    const lies = bids.flatMap((bid, i) => [
      // A lie is resized in proportion to itself, since the best one may be tiny.
      { ...from, bids: bids.with(i, moveBid(bid, 4 * step * (bid - values[i]))) },
      { ...from, bids: bids.with(i, moveBid(bid)) },
    ]);
    const otherValues = otherUsers.map((moved) => ({ ...moved, bids }));
    const tips = from.tip === undefined ? [] : [{ ...from, tip: from.tip * (1 + 4 * step) }];
    return [...tips, ...lies, ...otherUsers, ...otherValues];
  }
  if (action === "oversize" || action === "split") {
    const resized =
      action === "split"
        ? { pieces: moveCount(from.pieces, 4 * step * from.pieces, 2, setting.userSize) }
        : { extraSlots: moveCount(from.extraSlots, 4 * step * from.extraSlots, 1, mostExtraSlots(setting)) };
    return [{ ...from, ...resized }, { ...from, bids: [moveBid(bids[0])] }, ...otherUsers];
  }
  if (action === "fake") {
    const fakes = moveCount(from.fakes, 4 * step * from.fakes, 1, maxFakes);
    return [{ ...from, fakes }, { ...from, fakeBid: moveBid(from.fakeBid) }, ...otherUsers];
  }
  const others = bidders - values.length;
  const deleted = moveCount(from.deleted, 4 * step * from.deleted, 1, Math.min(maxDeleted, others - from.deleteFrom));
  const deleteFrom = moveCount(from.deleteFrom, step * others, 0, others - from.deleted);
  if (setting.firstRival) return otherUsers;
  return [{ ...from, deleted }, { ...from, deleteFrom }, ...otherUsers];
}

/** A pattern search: keeps any step that gains, and shortens the step when none does. */
export function climb(
  setting: Setting,
  action: Action,
  start: Attempt,
  gainOf: (deviation: Deviation) => number,
  tries: number,
): Attempt {
  let best = start;
  let triesLeft = tries;
  for (let step = FIRST_STEP; step >= LAST_STEP && triesLeft > 0; ) {
    const before = best;
    const moves = neighbours(setting, action, best.deviation, step).length;
    for (let move = 0; move < moves && triesLeft > 0; move++) {
      for (const signed of [step, -step]) {
        const deviation = neighbours(setting, action, best.deviation, signed)[move];
        const gain = gainOf(deviation);
        triesLeft--;
        if (gain <= best.gain + setting.market.tick) continue;
        best = { deviation, gain };
        break;
      }
    }
    if (best === before) step /= 3;
  }
  return best;
}
