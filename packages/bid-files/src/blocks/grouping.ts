import { type Labelled, NEVER_INCLUDED, WHOLE_FILE } from "../columns/labels.ts";
import type { BlockLabel } from "../columns/values.ts";
import { checkBlockCount } from "../limits.ts";
import { count } from "../messages.ts";

interface Group {
  readonly label: BlockLabel;
  size: number;
  /** Where its next row goes. */
  next: number;
}

/** Numbered blocks come in rising order, since a database export has none. Others keep the files' order. */
export function groupIntoBlocks(files: readonly Labelled[]): {
  blockRows: Uint32Array[];
  hasBlocks: boolean;
  remarks: string[];
} {
  const groups = new Map<BlockLabel, Group>();
  const groupOf = (label: BlockLabel) => {
    checkBlockCount(groups.size);
    const key = label === WHOLE_FILE ? Symbol() : label;
    return groups.get(key) ?? (groups.set(key, { label, size: 0, next: 0 }).get(key) as Group);
  };
  const groupsByFile = files.map(({ labels }) => labels.map(groupOf));
  const forEachBid = (visit: (group: Group, row: number) => void) => {
    let row = 0;
    for (const [file, { labelIndexes }] of files.entries()) {
      for (let bid = 0; bid < labelIndexes.length; bid++) visit(groupsByFile[file][labelIndexes[bid]], row++);
    }
  };

  forEachBid((group) => group.size++);
  let total = 0;
  for (const group of groups.values()) {
    group.next = total;
    total += group.size;
  }
  const rows = new Uint32Array(total);
  forEachBid((group, row) => {
    rows[group.next++] = row;
  });

  const pending = groups.size > 1 ? groups.get(NEVER_INCLUDED) : undefined;
  const blocks = [...groups.values()].filter((group) => group !== pending);
  if (blocks.every(({ label }) => typeof label === "number")) blocks.sort((a, b) => Number(a.label) - Number(b.label));
  const remarks = pending ? [`Left ${count(pending.size, "bid")} out of the blocks, as never included.`] : [];
  const unnamed = blocks.filter(({ label }) => typeof label === "symbol");
  const wholeFiles = unnamed.filter(({ label }) => label === WHOLE_FILE).length;
  if (wholeFiles > 1) remarks.push("Took each file for a block.");
  if (unnamed.length > wholeFiles && blocks.length > 1)
    remarks.push("Took each list or snapshot in the JSON for a block.");
  return {
    blockRows: blocks.map(({ next, size }) => rows.subarray(next - size, next)),
    hasBlocks: blocks.length > 1 || unnamed.length < blocks.length,
    remarks,
  };
}
