import { ContentError, printable } from "../messages.ts";
import { type BidFileOptions, type DecimalMark, FEE_UNITS, type FeeUnit } from "../options.ts";
import { Column } from "./column.ts";
import { DecimalColumn, MarkDetector } from "./decimal-mark.ts";
import { bareKey, type Field } from "./fields.ts";
import type { Entry, Layout } from "./layout.ts";
import { guessUnit, isInWholeUnits, spellUnit, toGweiOrSatoshis, unitCode } from "./units.ts";
import { isBlank, toNumber } from "./values.ts";

const WEIGHT_PER_VIRTUAL_BYTE = 4;
/** Above any real bid, and far below a hash or an address that was taken for one. */
const LARGEST_AMOUNT = 1e40;
const MOST_SLOTS = 0xffff_ffff;
const BARE_HEXADECIMAL = /^(?=.*[a-f])(?=.*\d)[\da-f]{6,20}$/i;

/** It holds no line, which is slow to find in JSON and is not wanted for a row that is skipped. */
export class BadValue extends Error {
  readonly field: Field;

  constructor(entry: Entry, field: Field, fault: string) {
    const value = entry.at(field) ?? "";
    const shown = value === "" ? "" : ` "${printable(typeof value === "object" ? "…" : String(value))}"`;
    super(`${printable(field.name) || "the bid"}${shown} ${fault}`);
    this.field = field;
  }
}

export interface Amounts {
  readonly bids: Float64Array;
  readonly sizes?: Uint32Array;
  /** The unit that the first gas price or fee was taken to be written in. */
  readonly writtenIn?: FeeUnit;
  readonly remarks: readonly (string | undefined)[];
}

/** Gathers one file's numbers as written, because its decimal mark and unit are known only at its end. */
export class AmountColumns {
  readonly decimals: MarkDetector;
  readonly #slotSize: number | undefined;
  readonly #amounts = new DecimalColumn();
  readonly #unitCodes = new Column(Uint8Array);
  readonly #sizes = new DecimalColumn();
  readonly #inWeight = new Column(Uint8Array);
  /** Every field that a size has come from, and whether it is a weight. */
  readonly #sizeFields = new Map<Field, boolean>();
  #withoutUnit: Field | undefined;

  constructor({ decimal, slotSize }: BidFileOptions) {
    this.decimals = new MarkDetector(decimal);
    this.#slotSize = slotSize;
  }

  /** Throws a `BadValue` before it keeps anything of the row. */
  add(row: number, entry: Entry): void {
    const { kind, fields } = entry.layout;
    const first = entry.at(fields[0]);
    const second = fields.length > 1 ? entry.at(fields[1]) : undefined;
    this.decimals.observe(first, isInWholeUnits(entry.layout), entry);
    this.decimals.observe(second, kind === "feeRate", entry);
    const mark = this.decimals.mark ?? "point";

    // A transaction from before EIP-1559 has no max fee, which exports write as a blank or as 0.
    const amount = toNumber(first, mark);
    const fallsBack = kind === "gas" && (amount === 0 || (Number.isNaN(amount) && isBlank(first))) && !isBlank(second);
    const field = fields[fallsBack ? 1 : 0];
    const chosen = checked(fallsBack ? toNumber(second, mark) : amount, entry, field, mark);
    if (kind === "feeRate" || this.#slotSize) this.#addSize(row, entry);
    this.#amounts.set(row, chosen, fallsBack ? second : first, this.decimals.isInDoubt);
    if (kind !== "plain") {
      const code = unitCode(field);
      if (code === 0) this.#withoutUnit ??= field;
      else this.#unitCodes.set(row, code);
    }
  }

  #addSize(row: number, entry: Entry): void {
    const { kind, sizes } = entry.layout;
    if (sizes.length === 0) {
      throw new ContentError(
        "found no gas, weight, vsize or size for --slot-size. Add one, or leave the flag out.",
        entry.line(),
      );
    }
    // A transaction that is still pending has used no gas.
    const isGiven = (value: unknown) => !isBlank(value) && toNumber(value, "point") !== 0;
    const field = sizes.length > 1 ? (sizes.find((size) => isGiven(entry.at(size))) ?? sizes[0]) : sizes[0];
    const written = entry.at(field);
    this.decimals.observe(written, field.key !== "size", entry);
    const mark = this.decimals.mark ?? "point";
    const size = checked(toNumber(written, mark), entry, field, mark);
    if (kind === "feeRate" ? size < 1 : size === 0) throw new BadValue(entry, field, "is too small to be a size");
    this.#sizes.set(row, size, written, this.decimals.isInDoubt);
    if (!this.#sizeFields.has(field)) this.#sizeFields.set(field, bareKey(field) === "weight");
    if (this.#sizeFields.get(field)) this.#inWeight.set(row, 1);
  }

  finish(rows: number, kind: Layout["kind"], hasSemicolons: boolean): Amounts {
    const { mark, remark } = this.decimals.settle(hasSemicolons);
    const bids = this.#amounts.take(rows, mark);
    const sizes = this.#takeSizes(this.#sizeFields.size > 0 ? rows : 0, mark);
    const slots = this.#slotSize ? toSlots(sizes, this.#slotSize) : undefined;
    const sizeNames = new Set([...this.#sizeFields.keys()].map(({ name }) => printable(name)));
    const remarks = [remark, slots && rows > 0 ? `Took sizes from ${[...sizeNames].join(" or ")}.` : undefined];
    if (kind === "plain") return { bids, sizes: slots, remarks };

    const units = [guessUnit(kind, bids), ...FEE_UNITS];
    const codes = this.#unitCodes.take(rows);
    for (let row = 0; row < rows; row++) {
      bids[row] = toGweiOrSatoshis(bids[row], units[codes[row]]) / (kind === "feeRate" ? sizes[row] : 1);
    }
    if (this.#withoutUnit && (units[0] === "gwei" || units[0] === "btc")) {
      remarks.push(`Took ${printable(this.#withoutUnit.name)} to be in ${spellUnit(units[0])}.`);
    }
    return { bids, sizes: slots, writtenIn: units[codes[0]], remarks };
  }

  #takeSizes(rows: number, mark: DecimalMark): Float64Array {
    const [sizes, inWeight] = [this.#sizes.take(rows, mark), this.#inWeight.take(rows)];
    for (let row = 0; row < rows; row++) if (inWeight[row]) sizes[row] /= WEIGHT_PER_VIRTUAL_BYTE;
    return sizes;
  }
}

function toSlots(sizes: Float64Array, slotSize: number): Uint32Array {
  return new Uint32Array(sizes.length).map((_, row) => Math.min(Math.ceil(sizes[row] / slotSize) || 1, MOST_SLOTS));
}

function checked(amount: number, entry: Entry, field: Field, mark: DecimalMark): number {
  if (amount >= 0 && amount <= LARGEST_AMOUNT) return Math.abs(amount);
  if (amount < 0) throw new BadValue(entry, field, "is negative");
  const value = entry.at(field);
  if (typeof value === "string" && BARE_HEXADECIMAL.test(value)) {
    // Skipping it would leave the file's other numbers to be misread as decimals.
    const { message } = new BadValue(entry, field, "looks like hexadecimal without 0x");
    throw new ContentError(`${message}. Put 0x before every hexadecimal number in the file.`, entry.line(field));
  }
  if (amount > 0) throw new BadValue(entry, field, `is above the limit of ${LARGEST_AMOUNT}`);
  if (value === "" || value === undefined || value === null) throw new BadValue(entry, field, "is empty");
  const suitsOtherMark = !Number.isNaN(toNumber(value, mark === "point" ? "comma" : "point"));
  throw new BadValue(entry, field, `is not a number${suitsOtherMark ? ` in a file with a decimal ${mark}` : ""}`);
}
