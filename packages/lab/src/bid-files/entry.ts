import type { Field, Layout } from "./layout.ts";

const MAX_BIDS = 2_000_000;
const GROUPED_DIGITS = /^\d{1,3}([,.'’\s]\d{3})+$/;

/** A block's number or name. A symbol stands for a block that has neither. */
export type BlockLabel = number | string | symbol;

/** One row or record, before its numbers are read. */
export interface Entry {
  readonly layout: Layout;
  /** The values of the layout's fields, in the same order. */
  readonly values: readonly unknown[];
  readonly at?: (field: Field) => unknown;
  readonly block: BlockLabel | undefined;
  /** Where a field is. A function, because in JSON it takes a second pass that only an error needs. */
  readonly line: (field?: number) => number;
}

/** What a format's parser makes of one file. */
export interface Sheet {
  readonly entries: Entry[];
  readonly remarks: string[];
  /** Whether cells are split by semicolons, which is how spreadsheets leave the comma free for decimals. */
  readonly semicolons?: boolean;
}

/** A fault in a file's content. The caller, which knows the file's name, adds it. */
export class ContentError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export function checkBidCount(bids: number): void {
  if (bids <= MAX_BIDS) return;
  throw new ContentError(`more than ${MAX_BIDS.toLocaleString("en-US")} bids, which is the limit. Read fewer at once.`);
}

export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value === "" || /^(null|none|nan|n\/?a|\\N)$/i.test(value);
  return value === undefined || value === null;
}

export function toBlockLabel(value: unknown): BlockLabel | undefined {
  if (isBlank(value) || typeof value === "object") return undefined;
  const number = Number(GROUPED_DIGITS.test(String(value)) ? String(value).replace(/\D/g, "") : value);
  return Number.isSafeInteger(number) ? number : String(value);
}
