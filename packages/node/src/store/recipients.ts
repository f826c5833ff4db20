/** Which blocks reveal a transfer to an address. It may name too many, so check them. */
import type { Block } from "@softbid/chain";
import type { Address } from "@softbid/crypto";
import type { Database, Put } from "./database.ts";
import { KEYS, LAST_NUMBER, numberIn } from "./keys.ts";

const HEIGHTS_PER_PAGE = 100;
const SCANNED_BLOCKS = 4096;
const SCANNED_BYTES = 4 * 1024 * 1024;
const NOTHING = new Uint8Array(0);

export interface HeightsPage {
  /** Newest first. */
  readonly heights: readonly number[];
  /** The highest that has not been looked at, or 0. */
  readonly next: number;
}

export function indexRecipients({ header: { height }, reveals }: Block, put: Put): void {
  const recipients = new Set(reveals.filter(({ amount }) => amount > 0n).map(({ recipient }) => recipient));
  for (const recipient of recipients) put(KEYS.naming(recipient, height), NOTHING);
  put(KEYS.indexed(height), NOTHING);
}

export async function heightsNaming(database: Database, recipient: Address, to: number): Promise<HeightsPage> {
  const [first] = await database.entries({ gte: KEYS.indexed(0), lte: KEYS.indexed(LAST_NUMBER), limit: 1 });
  const firstIndexed = first ? numberIn(first[0]) : LAST_NUMBER;
  if (to < firstIndexed) return scan(database, recipient, to);
  const range = { gte: KEYS.naming(recipient, firstIndexed), lte: KEYS.naming(recipient, to) };
  const entries = await database.entries({ ...range, reverse: true, limit: HEIGHTS_PER_PAGE });
  const heights = entries.map(([key]) => numberIn(key));
  return { heights, next: (heights[HEIGHTS_PER_PAGE - 1] ?? firstIndexed) - 1 };
}

/** Release 0.1 kept no such index, so its blocks are searched for the address's bytes, without being decoded. */
async function scan(database: Database, recipient: Address, to: number): Promise<HeightsPage> {
  const range = { gte: KEYS.block(1), lte: KEYS.block(to), reverse: true, limit: SCANNED_BLOCKS };
  const blocks = await database.entries(range, SCANNED_BYTES);
  const bytes = Buffer.from(recipient, "hex");
  const naming = blocks.filter(([, block]) =>
    Buffer.from(block.buffer, block.byteOffset, block.length).includes(bytes),
  );
  return { heights: naming.map(([key]) => numberIn(key)), next: Math.max(0, to - Math.max(1, blocks.length)) };
}
