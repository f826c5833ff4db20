import type { Lists, ParsedFile } from "../columns/collector.ts";
import { concatenate } from "../columns/column.ts";
import { NEVER_INCLUDED, WHOLE_FILE } from "../columns/labels.ts";
import type { BlockLabel } from "../columns/values.ts";
import { checkBlockCount } from "../limits.ts";
import { count } from "../messages.ts";
/** The bids of all the files, with one list of labels. */
export interface Joined {
  readonly lists: Lists;
  readonly labels: readonly BlockLabel[];
}

/** For bids with a blank block, such as pending ones, in a file whose other bids have one. */
const UNNUMBERED = Symbol("unnumbered");

/** A block that spans two files is one block. It takes over the files' own lists. */
export function joinFiles(files: readonly ParsedFile[]): Joined {
  const labels: BlockLabel[] = [];
  const indexes = new Map<BlockLabel, number>();
  for (const file of files) {
    const joined = file.labels.map((label) => {
      checkBlockCount(labels.length);
      if (label === WHOLE_FILE) return labels.push(file.labels.length > 1 ? UNNUMBERED : label) - 1;
      if (!indexes.has(label)) indexes.set(label, labels.push(label) - 1);
      return indexes.get(label) as number;
    });
    const { labelIndexes } = file.lists;
    for (let row = 0; row < labelIndexes.length; row++) labelIndexes[row] = joined[labelIndexes[row]];
  }
  const parts = files.map(({ lists }) => lists);
  const filled = parts.some(({ bids }) => bids.length > 0) ? parts.filter(({ bids }) => bids.length > 0) : parts;
  const names = new Set(
    filled.flatMap((lists) => (Object.keys(lists) as (keyof Lists)[]).filter((name) => lists[name])),
  );
  const join = (name: keyof Lists) =>
    concatenate(filled.map((lists) => lists[name] ?? new Float64Array(lists.bids.length).fill(Number.NaN)));
  return { lists: Object.fromEntries([...names].map((name) => [name, join(name)])) as unknown as Lists, labels };
}

interface Group {
  readonly label: BlockLabel;
  size: number;
  /** Where its next row goes. */
  next: number;
}

export interface Blocks {
  readonly blockRows: Uint32Array[];
  readonly hasBlocks: boolean;
  /** Of the blocks that have one. */
  readonly numbers: readonly number[];
  readonly remarks: readonly string[];
}

/** Numbered blocks come in rising order, since a database export has none. Others keep the files' order. */
export function groupIntoBlocks({ labels, lists: { labelIndexes } }: Joined): Blocks {
  const groups = labels.map((label): Group => ({ label, size: 0, next: 0 }));
  for (let row = 0; row < labelIndexes.length; row++) groups[labelIndexes[row]].size++;
  let total = 0;
  for (const group of groups) {
    group.next = total;
    total += group.size;
  }
  const rows = new Uint32Array(total);
  for (let row = 0; row < total; row++) rows[groups[labelIndexes[row]].next++] = row;

  const filled = groups.filter(({ size }) => size > 0);
  const pending = filled.length > 1 ? filled.find(({ label }) => label === NEVER_INCLUDED) : undefined;
  const blocks = filled.filter((group) => group !== pending);
  if (blocks.every(({ label }) => typeof label === "number")) blocks.sort((a, b) => Number(a.label) - Number(b.label));
  const unnamed = blocks.filter(({ label }) => typeof label === "symbol");
  const wholeFiles = unnamed.filter(({ label }) => label === WHOLE_FILE);
  const strays = unnamed.filter(({ label }) => label === UNNUMBERED);
  const strayBids = strays.reduce((sum, { size }) => sum + size, 0);
  const remarks = [
    strayBids > 0 && `Put ${count(strayBids, "bid")} with no block number in a separate block.`,
    pending !== undefined && `Left ${count(pending.size, "bid")} out of the blocks, as never included.`,
    wholeFiles.length > 1 && "Took each file for a block.",
    unnamed.length > wholeFiles.length + strays.length &&
      blocks.length > 1 &&
      "Took each list or snapshot in the JSON for a block.",
  ];
  return {
    blockRows: blocks.map(({ next, size }) => rows.subarray(next - size, next)),
    hasBlocks: blocks.length > 1 || unnamed.length < blocks.length,
    numbers: blocks.map(({ label }) => label).filter((label) => typeof label === "number"),
    remarks: remarks.filter((remark) => remark !== false),
  };
}
