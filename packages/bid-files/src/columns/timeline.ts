import { count, printable } from "../messages.ts";
import type { DecimalMark } from "../options.ts";
import type { Timeline } from "./block-fields.ts";
import { Column } from "./column.ts";
import type { Entry } from "./layout.ts";
import { isBlank, toBlockLabel, toSeconds } from "./values.ts";

/** These may as well name an amount or a flag, so only a time from 2009 to 2100 counts. */
const VAGUE = { names: /^(received|(status)?confirmed)$/, earliest: 1.23e9, latest: 4.1e9 };
/** The same years, as a spreadsheet counts them. */
const SPREADSHEET_DAYS = { earliest: 39_814, latest: 73_051 };

/** Gathers when one file's bids arrived and were included. A time that cannot be read is unknown. */
export class TimeColumns {
  readonly #columns = new Map<keyof Timeline, Column<Float64Array>>();
  #unread = 0;
  #firstUnread = "";

  add(row: number, entry: Entry, mark: DecimalMark): void {
    for (const [name, field] of entry.layout.times ?? []) {
      const written = entry.at(field);
      const moment = name.endsWith("Seconds") ? toSeconds(written, mark) : Number(toBlockLabel(written));
      if (VAGUE.names.test(field.key) && !(moment > VAGUE.earliest && moment < VAGUE.latest)) continue;
      const isArrival = name.startsWith("arrival");
      if (isArrival && Number.isNaN(moment) && !isBlank(written) && this.#unread++ === 0) {
        this.#firstUnread = `"${printable(String(written))}" in ${printable(field.name)}`;
      }
      // Exports write "never" as 0 or -1.
      if (!(moment > 0 || (moment === 0 && isArrival))) continue;
      if (!this.#columns.has(name)) this.#columns.set(name, new Column(Float64Array, Number.NaN));
      this.#columns.get(name)?.set(row, moment);
    }
  }

  remark(rows: number): string | undefined {
    const seconds = this.#columns.get("arrivalSeconds")?.take(rows);
    if (seconds?.every((time) => !(time < SPREADSHEET_DAYS.earliest || time > SPREADSHEET_DAYS.latest))) {
      return "Warning: took the arrival times for seconds. If they are a spreadsheet's day numbers, save them as ISO dates.";
    }
    if (this.#unread === 0) return undefined;
    return `Could not read ${count(this.#unread, "arrival time")}, such as ${this.#firstUnread}. Unix time and ISO dates are read.`;
  }

  finish(rows: number): Timeline {
    return Object.fromEntries([...this.#columns].map(([name, column]) => [name, column.take(rows)]));
  }
}
