import type { Collector } from "../columns/collector.ts";
import type { Field } from "../columns/fields.ts";
import type { Entry, Layout } from "../columns/layout.ts";
import { isNumber } from "../columns/values.ts";
import { badRow, ContentError, count, printable } from "../messages.ts";
import { cleanCell } from "./cells.ts";
import type { Header } from "./header.ts";

/** Blank rows, comments, Excel's `sep=;`, and the rule that SQL clients draw under a header. */
export const NOT_A_ROW = /^[\s,;|"]*$|^#(\s|$)(?![\t,;|])|^"?sep=.?"?$|^[|+ ]*---[-+| ]*$/i;
const TOTAL = /^((grand |sub-?)?totals?|sum|average|mean|median):?$/i;

const startsWithDigit = (text: string) => text.charCodeAt(0) >= 0x30 && text.charCodeAt(0) <= 0x39;
const clean = (cell: unknown) => (typeof cell === "string" ? cleanCell(cell) : (cell ?? ""));

/** Tells a table's bids from its other rows. It is also the entry for the row in hand, which saves making one each time. */
export class Rows implements Entry {
  readonly layout: Layout;
  readonly #width: number;
  readonly #collector: Collector;
  #cells: readonly unknown[] = [];
  #line = 0;
  #totals = 0;
  #firstTotal = 0;

  constructor({ names, separator, layout, titleLines, remark, isRagged }: Header, collector: Collector, column = "") {
    const twice = layout.fields.find(({ name }) => names.indexOf(name) !== names.lastIndexOf(name));
    if (twice && !/^\d+$/.test(column)) {
      const fault = `two columns are named ${printable(twice.name)}`;
      throw new ContentError(`${fault}. Pick one by position, as in --column ${twice.index + 1}.`);
    }
    if (remark) collector.remark(remark);
    if (titleLines > 0) collector.remark(`Took ${count(titleLines, "line")} above the table for a title.`);
    this.layout = layout;
    const endsInList = separator === " " && /^(parents|depends)$/i.test(names[names.length - 1]);
    this.#width = endsInList || isRagged ? Infinity : names.length;
    this.#collector = collector;
  }

  at({ index }: Field): unknown {
    return clean(this.#cells[index]);
  }

  line(): number {
    return this.#line;
  }

  add(cells: readonly unknown[], line: number): void {
    this.#cells = cells;
    this.#line = line;
    const opening = clean(cells[0]) || clean(cells.find((cell) => clean(cell) !== ""));
    const mayBeOther = typeof opening === "string" && !startsWithDigit(opening);
    if (this.#repeatsHeader() || (mayBeOther && this.#isFiller())) return;
    if (cells.length > this.#width && cells.slice(this.#width).some((cell) => clean(cell) !== "")) {
      const fault = `the row has ${cells.length} cells, not ${this.#width}`;
      this.#collector.reject(() => badRow(fault, line, "Quote any value that holds the separator"));
    } else if (mayBeOther && TOTAL.test(opening)) {
      this.#firstTotal ||= line;
      this.#totals++;
    } else this.#collector.add(this);
  }

  end(): void {
    if (this.#totals > 0)
      this.#collector.remark(`Left out ${count(this.#totals, "row")} of totals, from line ${this.#firstTotal}.`);
  }

  #repeatsHeader(): boolean {
    for (const field of this.layout.fields) if (field.name !== this.at(field)) return false;
    return true;
  }

  #isFiller(): boolean {
    const holdsNumber = this.layout.fields.some((field) => isNumber(String(this.at(field))));
    return !holdsNumber && NOT_A_ROW.test(this.#cells.map(clean).join(" ").trim());
  }
}
