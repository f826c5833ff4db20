import type { Timeline } from "../columns/block-fields.ts";
import { pick, pickRows, rowsWhere } from "../columns/column.ts";
import { count } from "../messages.ts";

/** A bid is a rate, so a slot at a bid of b costs b × `perSlot` of this unit. */
export interface Money {
  readonly unit: string;
  readonly perSlot: number;
}

export interface BidFile {
  /** As read, in file order. */
  readonly bids: Float64Array;
  /** The bids by the file's own blocks, without those that were never included. One group if it has no blocks. */
  readonly blocks: Float64Array[];
  /** For each block, where its bids stand in `bids`. */
  readonly blockRows: Uint32Array[];
  readonly hasBlocks: boolean;
  readonly column: string;
  readonly unit: string;
  /** Sentences on whatever was assumed or left out. */
  readonly remarks: readonly string[];
  /** With `skipBadRows` only: how many rows it left out. */
  readonly skippedRows?: number;
  /** With a slot size only: the slots of each bid, parallel to `bids` and to `blocks`. */
  readonly sizes?: Uint32Array;
  readonly blockSizes?: Uint32Array[];
  readonly money?: Money;
  /** Only if the file says when its bids arrived. */
  readonly timeline?: Timeline;
  /** Whether those times are under a name, such as `timestamp`, that does not say that they are arrivals. */
  readonly timesAreGuessed?: boolean;
  /**
   * Only for `getblockstats`: how full each block was, from 0 to 1. A block's bids are then its 10th, 25th, 50th, 75th
   * and 90th percentiles.
   */
  readonly fullness?: Float64Array;
}

/** Lays the bids and their sizes out by block. */
export function withBlocks(file: Omit<BidFile, "blocks" | "blockSizes">): BidFile {
  const { bids, sizes, blockRows } = file;
  const blocks = blockRows.map((rows) => pick(bids, rows));
  return { ...file, blocks, ...(sizes && { blockSizes: blockRows.map((rows) => pick(sizes, rows)) }) };
}

/** Leaves out the bids of more than `maxSlots` slots, and any block that this empties. A remark counts them. */
export function leaveOutOversized(file: BidFile, maxSlots: number): BidFile & { readonly oversized: number } {
  const { sizes, timeline } = file;
  if (!sizes?.some((slots) => slots > maxSlots)) return { ...file, oversized: 0 };
  const fits = (row: number) => sizes[row] <= maxSlots;
  const kept = rowsWhere(sizes.length, fits);
  const limit = count(maxSlots, "slot");
  if (kept.length === 0) throw new Error(`every bid takes more than ${limit}. Raise --slot-size or --block-size.`);

  const newRows = new Uint32Array(sizes.length);
  for (const [newRow, row] of kept.entries()) newRows[row] = newRow;
  const oversized = sizes.length - kept.length;
  const rest = withBlocks({
    ...file,
    bids: pick(file.bids, kept),
    sizes: pick(sizes, kept),
    blockRows: file.blockRows.map((rows) => pick(newRows, rows.filter(fits))).filter(({ length }) => length > 0),
    timeline: timeline && pickRows(timeline, kept),
    remarks: [...file.remarks, `Left out ${count(oversized, "bid")} of more than ${limit}.`],
  });
  return { ...rest, oversized };
}
