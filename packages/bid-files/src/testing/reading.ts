import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { assemble } from "../blocks/assemble.ts";
import { Collector } from "../columns/collector.ts";
import { parseText } from "../formats/parse.ts";
import { ContentError } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";

export const json = (value: unknown) => JSON.stringify(value, null, 2);
export const jsonLines = (values: unknown[]) => values.map((value) => JSON.stringify(value)).join("\n");

/** Reads text that comes in one piece or several, and gives plain arrays. */
export function read(content: string | Buffer | Buffer[], options: BidFileOptions = {}) {
  const collector = new Collector(options);
  const parser = parseText(options, collector);
  for (const piece of Array.isArray(content) ? content : [Buffer.from(content)]) parser.write(piece);
  parser.end();
  const parsed = collector.finish();
  const file = assemble([parsed], options);
  const [bids, ...blocks] = [file.bids, ...file.blocks].map((numbers) => [...numbers]);
  return { ...file, bids, blocks, sizes: file.sizes && [...file.sizes], unrevealed: parsed.unrevealed };
}

export function faultOf(content: string | Buffer | Buffer[], options: BidFileOptions = {}): string | undefined {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof ContentError) return `${error.line}: ${error.message}`;
    throw error;
  }
}

export function folderOf(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "softbid-bids-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
