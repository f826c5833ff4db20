import type { Deviation } from "./deviation.ts";

/** All that is needed to try a deviation again. */
export interface Example {
  readonly summary: string;
  readonly values: readonly number[];
  readonly bids: readonly number[];
  readonly tip?: number;
  readonly fakeBids: readonly number[];
  readonly deletedBids: readonly number[];
  /** Everyone else's bids before any deletion. Only where the miner takes part: users alone face an average. */
  readonly otherBids?: readonly number[];
  /** The coalition's, in all. */
  readonly honestUtility: number;
  readonly utility: number;
}

const show = (amount: number) => String(Number(amount.toPrecision(5)));
const list = (amounts: readonly number[]) => amounts.map(show).join(" and ");

function summarise({ values, bids, tip, fakes, fakeBid }: Deviation, deletedBids: readonly number[]): string {
  const users = `${values.length === 1 ? "value" : "values"} ${list(values)}`;
  const beneficiaries = values.length > 0 ? `, for ${users}` : "";
  if (fakes > 0) return `add ${fakes === 1 ? "a fake bid" : `${fakes} fake bids`} of ${show(fakeBid)}${beneficiaries}`;
  const [highest, lowest] = [deletedBids[0], deletedBids[deletedBids.length - 1]];
  if (deletedBids.length === 1) return `delete the bid of ${show(highest)}${beneficiaries}`;
  if (deletedBids.length > 1) {
    const span = highest === lowest ? `of ${show(highest)}` : `from ${show(lowest)} to ${show(highest)}`;
    return `delete ${deletedBids.length} bids ${span}${beneficiaries}`;
  }
  return `with ${users}, bid ${list(bids)}${tip === undefined ? "" : ` and tip ${show(tip)}`}`;
}

export function describeDeviation(
  deviation: Deviation,
  others: Float64Array | undefined,
): Omit<Example, "honestUtility" | "utility"> {
  const { values, bids, tip, fakes, fakeBid, deleted, deleteFrom } = deviation;
  const otherBids = others && [...others];
  const deletedBids = otherBids?.slice(deleteFrom, deleteFrom + deleted) ?? [];
  const fakeBids = Array(fakes).fill(fakeBid);
  return { summary: summarise(deviation, deletedBids), values, bids, tip, fakeBids, deletedBids, otherBids };
}
