import type { DecimalMark } from "./numbers.ts";

export interface BidFileOptions {
  readonly column?: string;
  readonly header?: string;
  readonly decimal?: DecimalMark;
  /** The gas, virtual bytes or other size that one slot holds. Without it, sizes are not read. */
  readonly slotSize?: number;
  /** Told the share of the bytes that has been read, where their number is known. */
  readonly onProgress?: (share: number) => void;
}
