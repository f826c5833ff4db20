import { count } from "../words.ts";
import { unitOf } from "./amounts.ts";
import { type BidFile, withBlocks } from "./bid-file.ts";
import { groupIntoBlocks } from "./blocks.ts";
import { listFiles, readBytes } from "./disk.ts";
import { ContentError, checkBidCount } from "./entry.ts";
import type { Layout } from "./layout.ts";
import type { BidFileOptions } from "./options.ts";
import { type ParsedFile, parseBidFile } from "./parse.ts";
import { listNames, printable } from "./wording.ts";

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "no such file or folder. Check the path.",
  EACCES: "permission denied. Make it readable.",
};

/** Reads a file, a folder of files, or standard input for `-`. */
export async function readBidFiles(path: string, options: BidFileOptions = {}): Promise<BidFile> {
  const { files, skipped } = await listFiles(path).catch((error) => failAt(path, error));
  const parsed: ParsedFile[] = [];
  let firstLayout: Layout | undefined;
  let [total, unrevealed] = [0, 0];
  for (const file of files) {
    try {
      const part = parseBidFile(await readBytes(file), options, firstLayout);
      parsed.push(part);
      firstLayout ??= part.layouts[0];
      total += part.bids.length;
      unrevealed += part.unrevealed;
      checkBidCount(total);
    } catch (error) {
      failAt(file, error);
    }
  }

  const remarks = [...new Set(parsed.flatMap((part) => part.remarks))];
  if (unrevealed > 0) remarks.push(`Left out ${count(unrevealed, "unrevealed commitment")}.`);
  if (skipped.length > 0) remarks.push(`Did not read ${listNames(skipped)}.`);
  if (!firstLayout) {
    const remedy = "Give a table, JSON, or one number a line, or a folder of such files.";
    throw new Error([`${path}: found no bids.`, ...remarks, remedy].join(" "));
  }

  const bids = new Float64Array(total);
  let offset = 0;
  for (const part of parsed) {
    bids.set(part.bids, offset);
    offset += part.bids.length;
  }
  const column = nameColumns(parsed.flatMap((part) => part.layouts));
  const [unit, { slotSize }, { times }] = [unitOf(firstLayout), options, firstLayout];
  const sized = slotSize && {
    sizes: Uint32Array.from(parsed.flatMap((part) => part.sizes)),
    money: { unit: unit === "sat/vB" ? "sat" : unit, perSlot: slotSize },
  };
  const moments = (["arrivalSeconds", "arrivalHeights", "includedSeconds", "includedHeights"] as const).filter(
    (name) => times?.[name],
  );
  const timeline =
    times?.arrivalSeconds || times?.arrivalHeights
      ? Object.fromEntries(
          moments.map((name) => [name, Float64Array.from(parsed.flatMap((part) => part.moments(name)))]),
        )
      : undefined;
  return withBlocks({ bids, ...groupIntoBlocks(parsed), column, unit, remarks, timeline, ...(sized || {}) });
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

function failAt(path: string, error: unknown): never {
  const line = error instanceof ContentError && error.line ? `, line ${error.line}` : "";
  const { code = "", message } = error as NodeJS.ErrnoException;
  throw new Error(`${path === "-" ? "standard input" : path}${line}: ${SYSTEM_FAULTS[code] ?? message}`);
}
