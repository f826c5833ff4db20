import { count } from "../wording.ts";
import { type BidFile, pick, withBlocks } from "./bid-file.ts";

/** Leaves out the bids of more than `maxSlots` slots, and any block that this empties. A remark counts them. */
export function leaveOutOversized(file: BidFile, maxSlots: number): BidFile & { readonly oversized: number } {
  const { sizes, timeline } = file;
  if (!sizes?.some((slots) => slots > maxSlots)) return { ...file, oversized: 0 };
  const fits = (row: number) => sizes[row] <= maxSlots;
  const kept = sizes.map((_, row) => row).filter(fits);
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
    timeline: timeline && Object.fromEntries(Object.entries(timeline).map(([name, all]) => [name, pick(all, kept)])),
    remarks: [...file.remarks, `Left out ${count(oversized, "bid")} of more than ${limit}.`],
  });
  return { ...rest, oversized };
}
