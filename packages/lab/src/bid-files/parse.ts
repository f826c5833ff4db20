import { isUnrevealed, readAmounts, readMoment, readSlots, unitOf } from "./amounts.ts";
import type { Timeline } from "./bid-file.ts";
import { checkBlocks, type LabelledBids } from "./blocks.ts";
import { detectDecimalMark } from "./decimal-mark.ts";
import { decodeText } from "./decode.ts";
import { ContentError } from "./entry.ts";
import { parseJson } from "./json.ts";
import { looksLikeJson } from "./json-text.ts";
import type { Layout } from "./layout.ts";
import type { BidFileOptions } from "./options.ts";
import { parseTable } from "./table.ts";

export interface ParsedFile extends LabelledBids {
  readonly layouts: readonly Layout[];
  readonly sizes: number[];
  readonly moments: (name: keyof Timeline) => number[];
  readonly unrevealed: number;
  readonly remarks: readonly string[];
}

/** `earlier` is how the folder's first bids were read. Bids in another unit cannot join them. */
export function parseBidFile(bytes: Buffer, options: BidFileOptions, earlier?: Layout): ParsedFile {
  const text = decodeText(bytes);
  const sheet = looksLikeJson(text) ? parseJson(text, options) : parseTable(text, options);
  const entries = sheet.entries.filter((entry) => !isUnrevealed(entry));
  const layouts = [...new Set(entries.map(({ layout }) => layout))];

  const units = [...(earlier ? [earlier] : []), ...layouts].map(unitOf);
  const stranger = layouts.find((layout) => unitOf(layout) !== units[0]);
  if (stranger) {
    throw new ContentError(
      `the unit changes from "${units[0]}" to "${unitOf(stranger)}". Read one kind of bid at a time, or pass --column.`,
      entries.find(({ layout }) => layout === stranger)?.line(),
    );
  }

  const blockRemark = checkBlocks(entries);
  const decimals = options.decimal ? { mark: options.decimal, remark: undefined } : detectDecimalMark(sheet);
  const { bids, remark } = readAmounts(entries, decimals.mark);
  const { slotSize } = options;
  return {
    bids,
    sizes: slotSize ? entries.map((entry) => readSlots(entry, slotSize, decimals.mark)) : [],
    moments: (name) => entries.map((entry) => readMoment(entry, name, decimals.mark)),
    labels: entries.map(({ block }) => block),
    layouts,
    unrevealed: sheet.entries.length - entries.length,
    remarks: [...sheet.remarks, decimals.remark, remark, blockRemark].filter((text) => text !== undefined),
  };
}
