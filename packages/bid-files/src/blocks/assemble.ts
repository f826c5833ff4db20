import type { ParsedFile } from "../columns/collector.ts";
import { concatenate } from "../columns/column.ts";
import type { Layout } from "../columns/layout.ts";
import { unitOf, warnOfUnit } from "../columns/units.ts";
import { ContentError, count, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { forgetRepeatedArrivals, joinTimelines } from "./arrivals.ts";
import { type BidFile, withBlocks } from "./bid-file.ts";
import { groupIntoBlocks } from "./grouping.ts";

/** A block under any other name earns a remark. */
const PLAIN_BLOCK_NAME = /^(auction|block(number|height)?)$/;

/** Joins the files of one reading. */
export function assemble(
  files: readonly ParsedFile[],
  options: BidFileOptions,
  lastRemarks: readonly string[] = [],
): BidFile {
  const layouts = files.flatMap((file) => file.layouts);
  const remarks = [...new Set(files.flatMap((file) => file.remarks)), ...leftOut(files)];
  if (layouts.length === 0) {
    const remedy = "Give a table, JSON, or one number a line, or a folder of such files.";
    throw new ContentError(["found no bids.", ...remarks, ...lastRemarks, remedy].join(" "));
  }

  const [unit, { slotSize }] = [unitOf(layouts[0]), options];
  const bids = concatenate(files.map((file) => file.bids));
  const { blockRows, hasBlocks, remarks: onBlocks } = groupIntoBlocks(files);
  const timeline = joinTimelines(files);
  if (timeline && layouts.every(({ isMempool }) => isMempool)) forgetRepeatedArrivals(timeline, blockRows);

  const { block } = layouts[0];
  const isWorthNaming = hasBlocks && block && !PLAIN_BLOCK_NAME.test(block.key) && options.blockColumn === undefined;
  if (isWorthNaming) remarks.push(`Took the blocks from ${printable(block.name)}.`);
  const writtenIn = files.find((file) => file.writtenIn)?.writtenIn;
  const warning = writtenIn && !options.unit ? warnOfUnit(bids, unit, writtenIn) : undefined;
  return withBlocks({
    bids,
    blockRows,
    hasBlocks,
    column: nameColumns(layouts),
    unit,
    remarks: [...remarks, ...onBlocks, ...lastRemarks, ...(warning ? [warning] : [])],
    ...(timeline && { timeline }),
    ...(slotSize !== undefined && {
      sizes: concatenate(files.flatMap(({ sizes }) => (sizes ? [sizes] : []))),
      money: { unit: unit === "sat/vB" ? "sat" : unit, perSlot: slotSize },
    }),
  });
}

function leftOut(files: readonly ParsedFile[]): string[] {
  const sentence = (kind: "unrevealed" | "coinbases", noun: string) => {
    const total = files.reduce((sum, file) => sum + file[kind], 0);
    return total > 0 ? [`Left out ${count(total, noun)}.`] : [];
  };
  return [...sentence("unrevealed", "unrevealed commitment"), ...sentence("coinbases", "coinbase")];
}

function nameColumns(layouts: readonly Layout[]): string {
  const names = layouts
    .toSorted((a, b) => b.fields.length - a.fields.length)
    .flatMap(({ kind, fields }) => {
      const shown = fields.map(({ name }) => printable(name) || "a list of numbers");
      return kind === "feeRate" ? shown.join(" / ") : shown;
    });
  return [...new Set(names)].join(" or ");
}
