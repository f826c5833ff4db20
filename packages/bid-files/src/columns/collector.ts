import { checkBidCount } from "../limits.ts";
import { ContentError } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { AmountColumns, type Amounts } from "./amounts.ts";
import type { Timeline } from "./block-fields.ts";
import type { Field } from "./fields.ts";
import { LabelColumn, type Labelled } from "./labels.ts";
import type { Entry, Layout } from "./layout.ts";
import { TimeColumns } from "./timeline.ts";
import { unitOf } from "./units.ts";
import { isBlank, toNumber } from "./values.ts";

/** Some quote the file, so each record could add one. */
const MAX_REMARKS = 20;

export interface ParsedFile extends Amounts, Labelled {
  readonly timeline: Timeline;
  readonly layouts: readonly Layout[];
  readonly unrevealed: number;
  readonly coinbases: number;
  readonly remarks: readonly string[];
}

/** What a folder's earlier files held. Bids in another unit cannot join them. */
export interface Earlier {
  readonly bids: number;
  readonly unit?: string;
}

/** Keeps the few numbers that matter from each row of one file, so that the rest can be dropped as it is read. */
export class Collector {
  /** Spreadsheets split cells by semicolons to leave the comma free for decimals. */
  hasSemicolons = false;
  readonly #amounts: AmountColumns;
  readonly #labels = new LabelColumn();
  readonly #times = new TimeColumns();
  /** By the names that they read, since every record may have a layout of its own. */
  readonly #layouts = new Map<string, Layout>();
  readonly #known = new WeakSet<Layout>();
  readonly #remarks = new Set<string>();
  readonly #earlierBids: number;
  #unit: string | undefined;
  #rows = 0;
  #unrevealed = 0;
  #coinbases = 0;

  constructor(options: BidFileOptions, earlier: Earlier = { bids: 0 }) {
    this.#amounts = new AmountColumns(options);
    this.#earlierBids = earlier.bids;
    this.#unit = earlier.unit;
  }

  add(entry: Entry): void {
    const { layout } = entry;
    if (layout.isExport && isUnrevealed(entry)) this.#unrevealed++;
    else if (layout.coinbaseMarks.length > 0 && layout.coinbaseMarks.some((mark) => showsCoinbase(mark, entry)))
      this.#coinbases++;
    else {
      if (!this.#known.has(layout)) this.#admit(entry);
      const row = this.#rows++;
      checkBidCount(this.#earlierBids + this.#rows);
      this.#amounts.add(row, entry);
      this.#labels.add(row, entry);
      if (layout.times) this.#times.add(row, entry, this.#amounts.decimals.mark ?? "point");
    }
  }

  addCoinbase(): void {
    this.#coinbases++;
  }

  remark(sentence: string): void {
    if (this.#remarks.size < MAX_REMARKS) this.#remarks.add(sentence);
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
    const layouts = [...this.#layouts.values()];
    const { remark, ...labelled } = this.#labels.finish(this.#rows);
    const amounts = this.#amounts.finish(this.#rows, layouts[0]?.kind ?? "plain", this.hasSemicolons);
    return {
      ...amounts,
      ...labelled,
      timeline: this.#times.finish(this.#rows),
      layouts,
      unrevealed: this.#unrevealed,
      coinbases: this.#coinbases,
      remarks: [...this.#remarks, ...amounts.remarks, remark].filter((text) => text !== undefined),
    };
  }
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
