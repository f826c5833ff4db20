import type { DecimalMark } from "../options.ts";
import type { Timeline } from "./block-fields.ts";
import { Column } from "./column.ts";
import type { Entry } from "./layout.ts";
import { toBlockLabel, toSeconds } from "./values.ts";

/** Gathers when one file's bids arrived and were included. A time that cannot be read is unknown. */
export class TimeColumns {
  readonly #columns = new Map<keyof Timeline, Column<Float64Array>>();

  add(row: number, entry: Entry, mark: DecimalMark): void {
    for (const [name, field] of entry.layout.times ?? []) {
      const written = entry.at(field);
      const moment = name.endsWith("Seconds") ? toSeconds(written, mark) : Number(toBlockLabel(written));
      // Exports write "never" as 0 or -1.
      if (!(moment > 0 || (moment === 0 && name.startsWith("arrival")))) continue;
      if (!this.#columns.has(name)) this.#columns.set(name, new Column(Float64Array, Number.NaN));
      this.#columns.get(name)?.set(row, moment);
    }
  }

  finish(rows: number): Timeline {
    return Object.fromEntries([...this.#columns].map(([name, column]) => [name, column.take(rows)]));
  }
}
