import type { Timeline } from "./bid-file.ts";
import { ContentError, type Entry, isBlank } from "./entry.ts";
import type { Field, Layout } from "./layout.ts";
import { type DecimalMark, parseNumber } from "./numbers.ts";
import { printable } from "./wording.ts";

const WEI_PER_GWEI = 1e9;
const SATOSHIS_PER_BITCOIN = 1e8;
const WEIGHT_PER_VIRTUAL_BYTE = 4;
/** Above any real bid, and far below a hash or an address that was taken for one. */
const LARGEST_AMOUNT = 1e40;

export function unitOf({ kind, fields, isExport }: Layout): string {
  if (kind === "gas") return "gwei";
  if (kind === "feeRate") return "sat/vB";
  return printable(fields[0].unit ?? (isExport && fields[0].key === "bid" ? "base units" : "as written"));
}

export function isUnrevealed({ layout, values }: Entry): boolean {
  return layout.isExport && (values[0] === "" || values[0] === null);
}

/** Works out each entry's bid, in the unit that `unitOf` names. */
export function readAmounts(entries: readonly Entry[], mark: DecimalMark): { bids: Float64Array; remark?: string } {
  const read = (entry: Entry, field: number) => readValue(entry, field, mark);
  const used = entries.map((entry) => preferredField(entry, mark));
  const amounts = new Float64Array(entries.length).map((_, row) => read(entries[row], used[row]));

  // Wei and satoshis are whole, so fractions show that a column with no stated unit is in the larger one.
  const fractions = amounts.reduce((sum, amount) => sum + (Number.isInteger(amount) ? -Math.sign(amount) : 1), 0);
  const fractional = fractions > 0;
  let remark: string | undefined;
  const isIn = (largeUnit: string, field: Field) => {
    if (field.unit !== undefined) return field.unit.toLowerCase() === largeUnit.toLowerCase();
    if (fractional) remark ??= `Took ${printable(field.name)} to be in ${largeUnit}.`;
    return fractional;
  };

  const bids = amounts.map((amount, row) => {
    const { kind, fields } = entries[row].layout;
    if (kind === "plain") return amount;
    if (kind === "gas") return isIn("gwei", fields[used[row]]) ? amount : amount / WEI_PER_GWEI;
    const inBitcoin = fields[0].key === "feesbase" || isIn("BTC", fields[0]);
    const size = read(entries[row], 1);
    if (size < 1) throw badValue(entries[row], 1, "is too small to be a size");
    const satoshis = inBitcoin ? Math.round(amount * SATOSHIS_PER_BITCOIN) : amount;
    return satoshis / (fields[1].key === "weight" ? size / WEIGHT_PER_VIRTUAL_BYTE : size);
  });
  return { bids, remark };
}

/** A transaction from before EIP-1559 has no max fee, which exports write as a blank or as 0. */
function preferredField({ layout, values }: Entry, mark: DecimalMark): number {
  if (layout.kind !== "gas" || isBlank(values[1])) return 0;
  return isBlank(values[0]) || toNumber(values[0], mark) === 0 ? 1 : 0;
}

function toNumber(value: unknown, mark: DecimalMark): number {
  if (typeof value === "string") return parseNumber(value, mark);
  return typeof value === "number" ? value : Number.NaN;
}

function readValue(entry: Entry, field: number, mark: DecimalMark): number {
  const value = entry.values[field];
  const amount = toNumber(value, mark);
  if (amount >= 0 && amount <= LARGEST_AMOUNT) return Math.abs(amount);
  if (amount < 0) throw badValue(entry, field, "is negative");
  if (amount > 0) throw badValue(entry, field, `is above the limit of ${LARGEST_AMOUNT}`);
  if (value === "" || value === undefined || value === null) throw badValue(entry, field, "is empty");
  const suitsOtherMark = !Number.isNaN(toNumber(value, mark === "point" ? "comma" : "point"));
  throw badValue(entry, field, `is not a number${suitsOtherMark ? ` in a file with a decimal ${mark}` : ""}`);
}

function badValue({ layout, values, line }: Entry, field: number, fault: string): ContentError {
  const value = values[field] ?? "";
  const shown = value === "" ? "" : ` "${printable(typeof value === "object" ? "…" : String(value))}"`;
  const name = printable(layout.fields[field].name) || "the bid";
  return new ContentError(`${name}${shown} ${fault}. Correct it, or remove the row.`, line(field));
}

export function readSlots({ layout, at, line }: Entry, slotSize: number, mark: DecimalMark): number {
  for (const field of layout.sizes ?? []) {
    const size = toNumber(at?.(field), mark) / (field.key === "weight" ? WEIGHT_PER_VIRTUAL_BYTE : 1);
    if (size > 0) return Math.min(Math.ceil(size / slotSize), 0xffff_ffff);
  }
  throw new ContentError("found no gas, weight, vsize or size. Add one, or leave out --slot-size.", line());
}

export function readMoment({ layout, at }: Entry, name: keyof Timeline, mark: DecimalMark): number {
  const field = layout.times?.[name];
  return (field && toNumber(at?.(field), mark) / (field.key.endsWith("ms") ? 1000 : 1)) || Number.NaN;
}
