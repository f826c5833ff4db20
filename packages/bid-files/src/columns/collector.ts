import { checkBidCount } from "../limits.ts";
import { badRow, ContentError, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { AmountColumns, type Amounts, BadValue } from "./amounts.ts";
import type { Timeline } from "./block-fields.ts";
import { Column, pickRows, rowsWhere } from "./column.ts";
import type { Field } from "./fields.ts";
import { LabelColumn } from "./labels.ts";
import type { Entry, Layout } from "./layout.ts";
import { TimeColumns } from "./timeline.ts";
import { unitOf } from "./units.ts";
import { type BlockLabel, fingerprint, isBlank, toNumber } from "./values.ts";

/** Some quote the file, so each record could add one. */
const MAX_REMARKS = 20;
const PERCENTILES_IN_SUMMARY = 5;
const MAX_BLOCK_WEIGHT = 4e6;

/** What is kept of each bid, in parallel lists. */
export interface Lists extends Timeline {
  readonly bids: Float64Array;
  /** Where its block stands in `labels`. */
  readonly labelIndexes: Uint32Array;
  readonly sizes?: Uint32Array;
  /** The fingerprint of its hash. */
  readonly ids?: Float64Array;
  /** Of the block that it sums up. */
  readonly fullness?: Float64Array;
}

export interface ParsedFile extends Pick<Amounts, "writtenIn"> {
  readonly lists: Lists;
  /** Each block, in order of appearance. */
  readonly labels: readonly BlockLabel[];
  readonly layouts: readonly Layout[];
  readonly columnNames?: readonly string[];
  readonly unrevealed: number;
  readonly coinbases: number;
  readonly badRows: number;
  readonly firstBadRow?: ContentError;
  readonly remarks: readonly string[];
}

/** What a folder's earlier files held. Bids in another unit cannot join them. */
export interface Earlier {
  readonly bids: number;
  readonly unit?: string;
  readonly columnNames?: readonly string[];
}

/** Keeps the few numbers that matter from each row of one file, so that the rest can be dropped as it is read. */
export class Collector {
  /** Spreadsheets split cells by semicolons to leave the comma free for decimals. */
  hasSemicolons = false;
  /** The header of this file, or until that is found of the one before, since a split leaves it in the first part. */
  columnNames: readonly string[] | undefined;
  /** What the format calls a line. */
  lineName = "line";
  readonly #amounts: AmountColumns;
  readonly #labels = new LabelColumn();
  readonly #times = new TimeColumns();
  #ids: Column<Float64Array> | undefined;
  #fullness: Column<Float64Array> | undefined;
  /** By the names that they read, since every record may have a layout of its own. */
  readonly #layouts = new Map<string, Layout>();
  readonly #known = new WeakSet<Layout>();
  readonly #remarks = new Set<string>();
  readonly #earlierBids: number;
  readonly #skipsBadRows: boolean;
  #unit: string | undefined;
  #rows = 0;
  #unrevealed = 0;
  #coinbases = 0;
  #badRows = 0;
  #firstBadRow: ContentError | undefined;

  constructor(options: BidFileOptions, earlier: Earlier = { bids: 0 }) {
    this.#amounts = new AmountColumns(options);
    this.#earlierBids = earlier.bids;
    this.#skipsBadRows = options.skipBadRows ?? false;
    this.#unit = earlier.unit;
    this.columnNames = earlier.columnNames;
  }

  add(entry: Entry): void {
    const { layout } = entry;
    if (layout.isList) this.#addList(entry);
    else if (layout.isExport && isUnrevealed(entry)) this.#unrevealed++;
    else if (layout.coinbaseMarks.length > 0 && layout.coinbaseMarks.some((mark) => showsCoinbase(mark, entry)))
      this.#coinbases++;
    else this.#addBid(entry);
  }

  /** Stops the reading, unless bad rows are skipped. Only the first one's error is then made, since that can be slow. */
  reject(error: () => ContentError, rows = 1): void {
    if (!this.#skipsBadRows) throw error();
    this.#firstBadRow ??= error();
    this.#badRows += rows;
  }

  addCoinbase(): void {
    this.#coinbases++;
  }

  remark(sentence: string): void {
    if (this.#remarks.size < MAX_REMARKS) this.#remarks.add(sentence);
  }

  #addList(entry: Entry): void {
    const { layout } = entry;
    const listed = [layout.fields[0], ...layout.sizes.filter(({ key }) => key === "bidslots")];
    const lists = new Map(listed.map((field) => [field, toList(entry.at(field), layout.isSummary)]));
    const bids = lists.get(listed[0]) ?? [];
    if (layout.isSummary && !isSummary(bids)) {
      const fault = `${printable(listed[0].name)} is not a list of ${PERCENTILES_IN_SUMMARY} rising rates`;
      this.reject(() => badRow(fault, entry.line()));
      return;
    }
    for (const index of bids.keys()) {
      const at = (field: Field) => (lists.has(field) ? lists.get(field)?.[index] : entry.at(field));
      this.#addBid({ layout, block: entry.block, at, line: () => entry.line() });
    }
  }

  #addBid(entry: Entry): void {
    const { layout } = entry;
    const row = this.#rows;
    if (!this.#known.has(layout)) this.#admit(entry);
    try {
      this.#amounts.add(row, entry);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.reject(() => badRow(error.message, entry.line(error.field)));
      return;
    }
    checkBidCount(this.#earlierBids + ++this.#rows);
    const label = this.#labels.add(row, entry);
    if (layout.times && !(layout.mayBeBlockTime && typeof label !== "symbol"))
      this.#times.add(row, entry, this.#amounts.decimals.mark ?? "point");
    if (layout.id) {
      this.#ids ??= new Column(Float64Array, Number.NaN);
      this.#ids.set(row, fingerprint(entry.at(layout.id)));
    }
    if (layout.isSummary) {
      this.#fullness ??= new Column(Float64Array, Number.NaN);
      this.#fullness.set(row, toNumber(layout.blockWeight && entry.at(layout.blockWeight), "point") / MAX_BLOCK_WEIGHT);
    }
  }

  #admit(entry: Entry): void {
    const { layout } = entry;
    this.#unit ??= unitOf(layout);
    if (unitOf(layout) !== this.#unit) {
      const fault = `the unit changes from "${this.#unit}" to "${unitOf(layout)}"`;
      throw new ContentError(`${fault}. Read one kind of bid at a time, or pass --column.`, entry.line());
    }
    this.#known.add(layout);
    const names = [...layout.fields, layout.block].map((field) => field?.name).join("\n");
    if (!this.#layouts.has(names)) this.#layouts.set(names, layout);
    if (layout.remark) this.remark(layout.remark);
    if (layout.pooledRemark && typeof entry.block !== "number") this.remark(layout.pooledRemark);
  }

  finish(): ParsedFile {
    const [layouts, rows] = [[...this.#layouts.values()], this.#rows];
    const { labels, labelIndexes, misnamed } = this.#labels.finish(rows);
    const wellNamed = misnamed && rowsWhere(rows, (row) => typeof labels[labelIndexes[row]] !== "string");
    if (wellNamed) this.reject(() => misnamed, rows - wellNamed.length);
    const { bids, sizes, writtenIn, remarks } = this.#amounts.finish(
      rows,
      layouts[0]?.kind ?? "plain",
      this.hasSemicolons,
    );
    const [ids, fullness] = [this.#ids?.take(rows), this.#fullness?.take(rows)];
    const lists = { bids, labelIndexes, sizes, ids, fullness, ...this.#times.finish(rows) };
    return {
      lists: wellNamed ? pickRows(lists, wellNamed) : lists,
      labels,
      layouts,
      writtenIn,
      columnNames: this.columnNames,
      unrevealed: this.#unrevealed,
      coinbases: this.#coinbases,
      badRows: this.#badRows,
      firstBadRow: this.#firstBadRow,
      remarks: [...this.#remarks, ...remarks, this.#times.remark(rows)].filter((text) => text !== undefined),
    };
  }
}

/** A cell holds an auction's bids with spaces between, and a summary as Python prints a list. */
function toList(value: unknown, isBracketed = false): readonly unknown[] {
  return Array.isArray(value) ? value : (String(value ?? "").match(isBracketed ? /[^\s,[\]]+/g : /\S+/g) ?? []);
}

function isSummary(list: readonly unknown[]): boolean {
  const rates = list.map((rate) => toNumber(rate, "point"));
  return rates.length === PERCENTILES_IN_SUMMARY && rates.every((rate, index) => rate >= (rates[index - 1] ?? 0));
}

function isUnrevealed(entry: Entry): boolean {
  const bid = entry.at(entry.layout.fields[0]);
  return bid === "" || bid === null;
}

function showsCoinbase(mark: Field, entry: Entry): boolean {
  const value = entry.at(mark);
  if (mark.key === "type") return value === "synthetic_coinbase";
  if (mark.key.endsWith("coinbase")) return typeof value !== "object" && /^(1(\.0)?|t|true|yes)$/i.test(String(value));
  const fee = entry.at(entry.layout.fields[0]);
  return toNumber(value, "point") === 0 && (isBlank(fee) || toNumber(fee, "point") === 0);
}
