import type { ParsedFile } from "../columns/collector.ts";
import { type Layout, lacksMaxFee } from "../columns/layout.ts";
import { unitOf, warnOfUnit } from "../columns/units.ts";
import { ContentError, count, grouped, printable } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { asMinedBlocks, timelineOf } from "./arrivals.ts";
import { type BidFile, withBlocks } from "./bid-file.ts";
import { type Blocks, groupIntoBlocks, joinFiles } from "./grouping.ts";
import { mergeRepeats } from "./repeats.ts";

/** A block under any other name earns a remark. */
const PLAIN_BLOCK_NAME = /^(auction|block(number|height)?)$/;
const LONDON_HEIGHT = 12_965_000;

/** Joins the files of one reading. */
export function assemble(
  files: readonly ParsedFile[],
  options: BidFileOptions,
  lastRemarks: readonly string[] = [],
): BidFile {
  const layouts = files.flatMap((file) => file.layouts);
  const onFiles = [...new Set(files.flatMap((file) => file.remarks)), ...leftOut(files)];
  if (files.every(({ lists }) => lists.bids.length === 0)) {
    const remedy = "Give a table, JSON, or one number a line, or a folder of such files.";
    throw new ContentError(["found no bids.", ...onFiles, ...lastRemarks, remedy].join(" "));
  }

  const asRead = joinFiles(files);
  const mined = asMinedBlocks(asRead, layouts);
  const joined = mergeRepeats(mined ?? asRead);
  const blocks = groupIntoBlocks(joined);
  const timeline = timelineOf(joined, layouts, blocks);
  const { bids, sizes, fullness } = joined.lists;
  const [unit, { slotSize }] = [unitOf(layouts[0]), options];
  const writtenIn = files.find((file) => file.writtenIn)?.writtenIn;
  const remarks = [
    ...onFiles.filter((remark) => !mined || layouts.every(({ pooledRemark }) => remark !== pooledRemark)),
    mined ? "Took the blocks from height." : nameBlocks(layouts[0], blocks, options),
    ...joined.remarks,
    ...blocks.remarks,
    missingBlocks(layouts[0], blocks),
    paidPrices(layouts, blocks),
    fullness && "A block's five percentiles stand for its bids.",
    fullness?.some(Number.isNaN) ? "Took a block with no total_weight to be full." : undefined,
    ...lastRemarks,
    writtenIn && !options.unit ? warnOfUnit(bids, unit, writtenIn) : undefined,
  ];
  const { blockRows, hasBlocks } = blocks;
  return withBlocks({
    bids,
    blockRows,
    hasBlocks,
    column: nameColumns(layouts),
    unit,
    remarks: remarks.filter((remark) => remark !== undefined),
    ...(timeline && { timeline, timesAreGuessed: layouts.some(guessesTimes) }),
    ...(fullness && { fullness: Float64Array.from(blockRows, ([row]) => Math.min(fullness[row], 1)) }),
    ...(slotSize !== undefined && { sizes, money: { unit: unit === "sat/vB" ? "sat" : unit, perSlot: slotSize } }),
  });
}

function guessesTimes({ mayBeBlockTime, times = [] }: Layout): boolean {
  return mayBeBlockTime || times.some(([, { key }]) => /^(received|pending)/.test(key));
}

function nameBlocks({ block, isSummary }: Layout, { hasBlocks }: Blocks, options: BidFileOptions): string | undefined {
  const isPlain = !block || isSummary || PLAIN_BLOCK_NAME.test(block.key) || options.blockColumn !== undefined;
  return hasBlocks && !isPlain ? `Took the blocks from ${printable(block.name)}.` : undefined;
}

function missingBlocks({ block }: Layout, { numbers }: Blocks): string | undefined {
  const [lowest, highest] = [
    numbers.reduce((a, b) => Math.min(a, b), Infinity),
    numbers.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const span = highest - lowest + 1;
  if (span <= numbers.length || /time|date/.test(block?.key ?? "")) return undefined;
  const heights = `${grouped(span)} heights from ${grouped(lowest)} to ${grouped(highest)}`;
  return `Found no bids for ${grouped(span - numbers.length)} of the ${heights}. A replay passes over them.`;
}

function paidPrices(layouts: readonly Layout[], { numbers }: Blocks): string | undefined {
  if (!layouts.every(lacksMaxFee) || !numbers.some((height) => height >= LONDON_HEIGHT)) return undefined;
  const name = printable(layouts[0].fields[0].name);
  return `Since Ethereum's London fork, a mined transaction's ${name} is what was paid, which may be less than the bid.`;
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
