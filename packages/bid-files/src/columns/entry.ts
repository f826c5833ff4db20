import type { Field } from "./fields.ts";
import type { Layout } from "./layout.ts";
import type { BlockLabel } from "./values.ts";

/** One row or record, before its numbers are read. It holds good only while it is being added. */
export interface Entry {
  readonly layout: Layout;
  /** The block of the list or object that holds it. */
  readonly block?: BlockLabel;
  at(field: Field): unknown;
  /** Slow in JSON, where it takes a second pass. */
  line(field?: Field): number;
}

/** What a format's parser hands its findings to. */
export interface Sink {
  add(entry: Entry): void;
  addCoinbase(): void;
  remark(sentence: string): void;
  /** Spreadsheets split cells by semicolons to leave the comma free for decimals. */
  hasSemicolons: boolean;
}

/** A stage that takes its input a piece at a time. */
export interface Stage<Piece> {
  write(piece: Piece): void;
  end(): void;
}
