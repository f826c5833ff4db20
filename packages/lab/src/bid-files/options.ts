import type { DecimalMark } from "./numbers.ts";

export interface BidFileOptions {
  readonly column?: string;
  readonly header?: string;
  readonly decimal?: DecimalMark;
}
