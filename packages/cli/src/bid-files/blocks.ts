import type { BlockLabel } from "./entry.ts";
import type { ParsedFile } from "./parse.ts";

/** Numbered blocks come in rising order, since a database export has none. Others keep the files' order. */
export function groupIntoBlocks(files: readonly ParsedFile[]): { blocks: Float64Array[]; hasBlocks: boolean } {
  const groups = new Map<BlockLabel, number[]>();
  for (const { bids, labels } of files) {
    const wholeFile = Symbol();
    for (const [index, label = wholeFile] of labels.entries()) {
      const group = groups.get(label);
      if (group) group.push(bids[index]);
      else groups.set(label, [bids[index]]);
    }
  }
  const ordered = [...groups];
  if (ordered.every(([label]) => typeof label === "number")) ordered.sort(([a], [b]) => Number(a) - Number(b));
  return {
    blocks: ordered.map(([, bids]) => Float64Array.from(bids)),
    hasBlocks: ordered.length > 1 || ordered.some(([label]) => typeof label !== "symbol"),
  };
}
