import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { checkHeld, checkUnpacked, MAX_PACKING_RATIO, MAX_WHOLE_BYTES } from "../limits.ts";
import { ContentError } from "../messages.ts";

export type Pieces = AsyncIterable<Buffer>;

/** Up to this size, packed data has the same allowance, so one trial shows whether it is over. */
const TRIAL_BYTES = MAX_WHOLE_BYTES / MAX_PACKING_RATIO;
const UNPACKED_PIECE_BYTES = 64 * 1024;

/** At least `length` bytes, unless there are fewer, and all the pieces again with those as the first. */
export async function peek(pieces: Pieces, length: number): Promise<{ head: Buffer; pieces: Pieces }> {
  const rest = pieces[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  for (let size = 0; size < length; size += taken[taken.length - 1].length) {
    const { done, value } = await rest.next();
    if (done) break;
    taken.push(value);
  }
  const head = Buffer.concat(taken);
  async function* all() {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => rest };
    } finally {
      await rest.return?.();
    }
  }
  return { head, pieces: all() };
}

export async function readWhole(pieces: Pieces, what: string): Promise<Buffer> {
  const { head, pieces: all } = await peek(pieces, MAX_WHOLE_BYTES + 1);
  for await (const _ of all) checkHeld(what, head.length);
  return head;
}

export async function* gunzip(packed: Pieces): Pieces {
  const { head, pieces } = await peek(packed, TRIAL_BYTES);
  // Unpacking alone is many times quicker than reading, so a bomb is refused before any of it is parsed.
  for await (const _ of inflate([head], true));
  yield* inflate(pieces, false);
}

async function* inflate(packed: Pieces | Buffer[], isTrial: boolean): Pieces {
  const stream = createGunzip({ chunkSize: UNPACKED_PIECE_BYTES });
  pipeline(Readable.from(packed, { objectMode: false }), stream, () => {});
  let unpacked = 0;
  try {
    for await (const piece of stream) {
      unpacked += piece.length;
      checkUnpacked(unpacked, stream.bytesWritten);
      yield piece;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("Z_")) throw error;
    if (!isTrial) throw new ContentError("the gzip data is damaged. Fetch it again.");
  }
}
