import { count } from "../words.ts";
import { type BlockLabel, ContentError, type Entry } from "./entry.ts";
import { printable } from "./wording.ts";

export interface LabelledBids {
  readonly bids: Float64Array;
  /** The block of each bid. */
  readonly labels: readonly (BlockLabel | undefined)[];
}

/** Among numbered blocks, a name is a bad value. A blank, which a pending transaction has, earns a remark. */
export function checkBlocks(entries: readonly Entry[]): string | undefined {
  if (!entries.some(({ block }) => typeof block === "number")) return undefined;
  const named = entries.find(({ block }) => typeof block === "string");
  if (named) {
    const fault = `the block "${printable(String(named.block))}" is not a whole number like the others`;
    throw new ContentError(`${fault}. Correct it, or remove the row.`, named.line());
  }
  const blank = entries.filter(({ block }) => block === undefined).length;
  return blank > 0 ? `Put ${count(blank, "bid")} with no block number in a separate block.` : undefined;
}

/** Numbered blocks come in rising order, since a database export has none. Others keep the files' order. */
export function groupIntoBlocks(files: readonly LabelledBids[]): {
  blocks: Float64Array[];
  blockRows: Uint32Array[];
  hasBlocks: boolean;
} {
  const all = files.flatMap(({ bids }) => [...bids]);
  let row = 0;
  const groups = new Map<BlockLabel, number[]>();
  for (const { labels } of files) {
    const wholeFile = Symbol();
    for (const [, label = wholeFile] of labels.entries()) {
      const group = groups.get(label);
      if (group) group.push(row++);
      else groups.set(label, [row++]);
    }
  }
  const ordered = [...groups];
  if (ordered.every(([label]) => typeof label === "number")) ordered.sort(([a], [b]) => Number(a) - Number(b));
  return {
    blocks: ordered.map(([, rows]) => Float64Array.from(rows, (row) => all[row])),
    blockRows: ordered.map(([, rows]) => Uint32Array.from(rows)),
    hasBlocks: ordered.length > 1 || ordered.some(([label]) => typeof label !== "symbol"),
  };
}
