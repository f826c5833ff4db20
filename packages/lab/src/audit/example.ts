import { count } from "../words.ts";
import { type Deviation, ownBidsOf } from "./deviation.ts";
import type { Description } from "./finding.ts";
import type { Others, Setting } from "./setting.ts";

export const show = (amount: number, digits = 5): string => String(Number(amount.toPrecision(digits)));
const list = (amounts: readonly number[]) => amounts.map((amount) => show(amount)).join(" and ");

function describeDeleted(deleted: number, deletedBids: readonly number[]): string {
  if (deletedBids.length === 0) return `${count(deleted, "bid")} at random`;
  const [highest, lowest] = [deletedBids[0], deletedBids[deleted - 1]];
  if (deleted === 1) return `the bid of ${show(highest)}`;
  return `${deleted} bids ${highest === lowest ? `of ${show(highest)}` : `from ${show(lowest)} to ${show(highest)}`}`;
}

function summarise(setting: Setting, deviation: Deviation, deletedBids: readonly number[]): string {
  const { values, bids, tip, extraSlots, pieces, fakes, fakeBid, fakeSize, deleted } = deviation;
  const need = setting.userSize > 1 || extraSlots > 0 ? ` on ${count(setting.userSize, "slot")}` : "";
  const users = `${values.length === 1 ? "value" : "values"} ${list(values)}${need}`;
  const beneficiaries = values.length > 0 ? `, for ${users}` : "";
  if (fakes > 0)
    return `add ${fakes === 1 ? "a fake bid" : `${fakes} fake bids`} of ${show(fakeBid)}${fakeSize > 1 ? ` on ${fakeSize} slots each` : ""}${beneficiaries}`;
  if (deleted > 0 && setting.firstRival) {
    const { size, bid } = setting.firstRival;
    return `ignore a commitment of ${count(size, "slot")} that bids ${show(bid)}${beneficiaries}`;
  }
  if (deleted > 0) return `delete ${describeDeleted(deleted, deletedBids)}${beneficiaries}`;
  if (extraSlots > 0) return `with ${users}, bid ${list(bids)} for ${setting.userSize + extraSlots} slots`;
  if (pieces > 1) {
    const lies = bids[0] === values[0] ? "" : `, ${Math.ceil(pieces / 2)} of them at ${list(bids)}`;
    return `with ${users}, make ${pieces} bids${lies}`;
  }
  return `with ${users}, bid ${list(bids)}${tip === undefined ? "" : ` and tip ${show(tip)}`}`;
}

export function describeDeviation(setting: Setting, deviation: Deviation, seen?: Others): Description {
  const { values, tip, fakes, fakeBid, fakeSize, deleted, deleteFrom } = deviation;
  const own = ownBidsOf(setting, deviation);
  const queue = seen?.queue;
  const otherBids = seen && [...seen.bids];
  const deletedBids = otherBids?.slice(deleteFrom, deleteFrom + deleted) ?? [];
  return {
    summary: summarise(setting, deviation, deletedBids),
    values,
    bids: own.map(({ bid }) => bid),
    sizes: own.some(({ size }) => size > 1) ? own.map(({ size }) => size) : undefined,
    tip,
    fakeBids: Array(fakes).fill(fakeBid),
    fakeSize: fakeSize > 1 ? fakeSize : undefined,
    deletedBids,
    otherBids,
    otherSizes: seen?.sizes && [...seen.sizes],
    queue: queue && { bids: [...queue.bids], sizes: queue.sizes && [...queue.sizes], standing: [...queue.standing] },
  };
}
