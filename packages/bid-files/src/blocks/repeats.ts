import type { Lists } from "../columns/collector.ts";
import { pickRows, rowsWhere } from "../columns/column.ts";
import { count } from "../messages.ts";
import type { Joined } from "./grouping.ts";

/** Each row whose hash has come before, with the first row that had it. */
function findRepeats(ids: Float64Array): { rows: number[]; firsts: number[] } {
  // A Map of millions of numbers would take ten times the memory of this open table of rows, counted from 1.
  const table = new Uint32Array(Math.ceil(1.5 * ids.length) + 1);
  const found = { rows: [] as number[], firsts: [] as number[] };
  for (let row = 0; row < ids.length; row++) {
    if (Number.isNaN(ids[row])) continue;
    let slot = Math.floor((ids[row] / 2 ** 53) * table.length);
    while (table[slot] !== 0 && ids[table[slot] - 1] !== ids[row]) slot = (slot + 1) % table.length;
    if (table[slot] === 0) table[slot] = row + 1;
    else {
      found.rows.push(row);
      found.firsts.push(table[slot] - 1);
    }
  }
  return found;
}

/** The first row keeps its bid and the earliest arrival, and learns from a later one where it was included. */
function absorb(lists: Lists, first: number, later: number, takesBlock: boolean): void {
  for (const list of [lists.arrivalSeconds, lists.arrivalHeights]) {
    if (list && (Number.isNaN(list[first]) || list[later] < list[first])) list[first] = list[later];
  }
  for (const list of takesBlock
    ? [lists.labelIndexes, lists.sizes, lists.includedSeconds, lists.includedHeights]
    : []) {
    if (list) list[first] = list[later];
  }
}

/**
 * A log of events, or two exports that overlap, may list a transaction twice. It is one bid. In two different blocks or
 * snapshots it may really have stood twice, so it is kept in both.
 */
export function mergeRepeats(joined: Joined): Joined & { readonly remarks: readonly string[] } {
  const { lists, labels } = joined;
  const { bids, labelIndexes, ids } = lists;
  const { rows, firsts } = findRepeats(ids ?? new Float64Array(0));
  const isIncluded = (row: number) => typeof labels[labelIndexes[row]] !== "symbol";
  const sharesBlock = (first: number, later: number) => labelIndexes[first] === labelIndexes[later];
  if (rows.some((row, index) => sharesBlock(firsts[index], row) && bids[firsts[index]] !== bids[row])) {
    const warning = `Warning: ${count(rows.length, "bid")} repeated a hash, some with another amount, so all were kept.`;
    return { ...joined, remarks: [warning] };
  }

  const isMerged = new Uint8Array(rows.length > 0 ? bids.length : 0);
  let merged = 0;
  for (const [index, later] of rows.entries()) {
    const first = firsts[index];
    if (!sharesBlock(first, later) && isIncluded(first) === isIncluded(later)) continue;
    absorb(lists, first, later, !isIncluded(first));
    isMerged[later] = 1;
    merged++;
  }
  const remarks = [
    merged > 0 && `Left out ${count(merged, "repeat")} of a transaction's hash.`,
    merged < rows.length &&
      `Kept ${count(rows.length - merged, "bid")} whose hash is also in another block or snapshot.`,
  ];
  return {
    labels,
    lists:
      merged > 0
        ? pickRows(
            lists,
            rowsWhere(bids.length, (row) => !isMerged[row]),
          )
        : lists,
    remarks: remarks.filter((remark) => remark !== false),
  };
}
