/** When each bid arrived and was included, parallel to `bids`. NaN is unknown, or never. */
export interface Timeline {
  /** Unix time. In a series of snapshots, only a transaction's first appearance has an arrival. */
  readonly arrivalSeconds?: Float64Array;
  /** The chain's height on arrival, so the first block that it could join is the next. */
  readonly arrivalHeights?: Float64Array;
  readonly includedSeconds?: Float64Array;
  readonly includedHeights?: Float64Array;
}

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
  /** With a slot size only: the slots of each bid, parallel to `bids` and to `blocks`. */
  readonly sizes?: Uint32Array;
  readonly blockSizes?: Uint32Array[];
  readonly money?: Money;
  /** Only if the file says when its bids arrived. */
  readonly timeline?: Timeline;
}

export function pick<Values extends Float64Array | Uint32Array>(values: Values, rows: Uint32Array): Values {
  const picked = new (values.constructor as new (length: number) => Values)(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = values[rows[index]];
  return picked;
}

/** Lays the bids and their sizes out by block. */
export function withBlocks(file: Omit<BidFile, "blocks" | "blockSizes">): BidFile {
  const { bids, sizes, blockRows } = file;
  const blocks = blockRows.map((rows) => pick(bids, rows));
  return { ...file, blocks, ...(sizes && { blockSizes: blockRows.map((rows) => pick(sizes, rows)) }) };
}
