import { ContentError, printable } from "../messages.ts";
import type { DecimalMark } from "../options.ts";
import { Column } from "./column.ts";
import type { Entry } from "./layout.ts";
import { markShownBy, toNumber } from "./values.ts";

/** The first number that can be read only one way settles the mark for the whole file. */
export class MarkDetector {
  /** Until it is settled, numbers are read as if with a point. */
  mark: DecimalMark | undefined;
  #doubt: { text: string; line: number } | undefined;
  readonly #isGiven: boolean;

  constructor(given?: DecimalMark) {
    this.mark = given;
    this.#isGiven = given !== undefined;
  }

  get isInDoubt(): boolean {
    return this.#doubt !== undefined && this.mark === undefined;
  }

  /** In a number that must be whole, such as a size, the mark can only group thousands. */
  observe(value: unknown, isWhole: boolean, entry: Entry): void {
    if (this.mark || typeof value !== "string") return;
    const shown = markShownBy(value);
    if (shown !== "either") this.mark = shown;
    else if (isWhole) this.mark = value.includes(",") ? "point" : "comma";
    else this.#doubt ??= { text: printable(value), line: entry.line() };
  }

  settle(hasSemicolons: boolean): { mark: DecimalMark; remark?: string } {
    if (this.mark === "comma" && !this.#isGiven)
      return { mark: "comma", remark: "Took the comma for the decimal mark." };
    if (this.mark || !this.#doubt) return { mark: this.mark ?? "point" };
    const { text, line } = this.#doubt;
    const mark = text.includes(",") ? "comma" : "point";
    if (mark === "point" || hasSemicolons) {
      return { mark, remark: `Took the ${mark} in ${text} for the decimal mark (see --decimal).` };
    }
    throw new ContentError(
      `the comma in "${text}" may mark decimals or thousands. Pass --decimal comma or --decimal point.`,
      line,
    );
  }
}

/** Keeps both readings of a number such as 1,234 that comes before the mark is settled. */
export class DecimalColumn {
  readonly #values = new Column(Float64Array);
  #withComma: Column<Float64Array> | undefined;

  set(row: number, number: number, written: unknown, isInDoubt: boolean): void {
    this.#values.set(row, number);
    if (!isInDoubt || typeof written !== "string" || markShownBy(written) !== "either") return;
    this.#withComma ??= new Column(Float64Array);
    this.#withComma.set(row, toNumber(written, "comma"));
  }

  take(rows: number, mark: DecimalMark): Float64Array {
    const values = this.#values.take(rows);
    if (mark === "point" || !this.#withComma) return values;
    return this.#withComma.take(rows).map((number, row) => number || values[row]);
  }
}
