import { ContentError } from "./messages.ts";

export const MAX_BIDS = 20_000_000;
const MAX_BLOCKS = 2_000_000;
const MAX_FILE_BYTES = 50e9;
/** For what cannot be read a piece at a time. It is just under the longest string that Node can hold. */
export const MAX_WHOLE_BYTES = 500e6;
/** A table's row, with room for the call data of a whole block. */
export const MAX_ROW_BYTES = 50e6;
/** Real exports pack to a half or a tenth. */
export const MAX_PACKING_RATIO = 100;
const MAX_DEPTH = 32;

export function checkBidCount(bids: number): void {
  if (bids <= MAX_BIDS) return;
  throw new ContentError(`more than ${MAX_BIDS.toLocaleString("en-US")} bids, which is the limit. Read fewer at once.`);
}

export function checkBlockCount(blocks: number): void {
  if (blocks <= MAX_BLOCKS) return;
  const limit = MAX_BLOCKS.toLocaleString("en-US");
  throw new ContentError(`more than ${limit} blocks, which is the limit. Read fewer at once, or check --block-column.`);
}

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ContentError(`over the limit of ${MAX_FILE_BYTES / 1e9} GB a file. Split it into a folder.`);
}

/** One rule for gzip, Excel and Parquet, so that a small file cannot cost minutes. */
export function checkUnpacked(unpackedBytes: number, packedBytes: number): void {
  checkFileSize(unpackedBytes);
  if (unpackedBytes <= Math.max(MAX_WHOLE_BYTES, MAX_PACKING_RATIO * packedBytes)) return;
  const limit = `${MAX_WHOLE_BYTES / 1e6} MB or ${MAX_PACKING_RATIO} times its size`;
  throw new ContentError(`unpacked, it is over the limit of ${limit}. Split it, or give it as plain text.`);
}

export function checkHeld(what: string, bytes: number, line?: number, limit = MAX_WHOLE_BYTES): void {
  if (bytes <= limit) return;
  throw new ContentError(
    `${what} is over the limit of ${limit / 1e6} MB. Export CSV or JSON Lines, with a bid on each line.`,
    line,
  );
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new ContentError(`the JSON nests more than ${MAX_DEPTH} deep. Flatten it.`);
}
