import { checkBlockCount } from "../limits.ts";
import { badRow, type ContentError, printable } from "../messages.ts";
import { Column } from "./column.ts";
import type { Entry } from "./layout.ts";
import { type BlockLabel, toBlockLabel } from "./values.ts";

export const NEVER_INCLUDED = Symbol("never included");
/** For bids that have no block but their file. */
export const WHOLE_FILE = Symbol("whole file");

/** Gathers the block of each bid in one file. */
export class LabelColumn {
  readonly #indexes = new Map<BlockLabel, number>();
  readonly #rows = new Column(Uint32Array);
  #latest: { written: unknown; outer: unknown; label: BlockLabel; index: number } | undefined;
  #misnamed: ContentError | undefined;

  add(row: number, entry: Entry): BlockLabel {
    const written = entry.layout.block && entry.at(entry.layout.block);
    // Neighbours mostly share a block.
    if (!this.#latest || written !== this.#latest.written || entry.block !== this.#latest.outer) {
      const label = labelOf(written, entry);
      this.#latest = {
        written,
        outer: entry.block,
        label,
        index: this.#indexes.get(label) ?? this.#enter(label, entry),
      };
    }
    this.#rows.set(row, this.#latest.index);
    return this.#latest.label;
  }

  #enter(label: BlockLabel, entry: Entry): number {
    if (typeof label === "string" && !this.#misnamed && entry.layout.block?.key !== "blockhash") {
      const fault = `the block "${printable(label)}" is not a whole number like the others`;
      this.#misnamed = badRow(fault, entry.line());
    }
    checkBlockCount(this.#indexes.size + 1);
    // A slice would keep alive the whole piece of the file that it was cut from.
    this.#indexes.set(typeof label === "string" ? structuredClone(label) : label, this.#indexes.size);
    return this.#indexes.size - 1;
  }

  /** Among numbered blocks, a name is a bad value, and `misnamed` is then the first. */
  finish(rows: number): { labels: BlockLabel[]; labelIndexes: Uint32Array; misnamed?: ContentError } {
    const labels = [...this.#indexes.keys()];
    const isNumbered = labels.some((label) => typeof label === "number");
    return { labels, labelIndexes: this.#rows.take(rows), misnamed: isNumbered ? this.#misnamed : undefined };
  }
}

function labelOf(written: unknown, { layout, block: outer }: Entry): BlockLabel {
  const own = toBlockLabel(written);
  if (layout.mayBePending && (own === undefined || own === 0 || own === -1)) {
    return typeof outer === "number" ? outer : NEVER_INCLUDED;
  }
  // A number gives the order, which a hash does not.
  if (typeof outer === "number" && layout.block?.key === "blockhash") return outer;
  return own ?? outer ?? WHOLE_FILE;
}
