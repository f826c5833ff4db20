import type { Collector } from "../columns/collector.ts";
import { MAX_ROW_BYTES, MAX_WHOLE_BYTES } from "../limits.ts";
import { ContentError } from "../messages.ts";
import type { BidFileOptions } from "../options.ts";
import { gunzip, type Pieces, peek, readWhole } from "./bytes.ts";
import { decodeText, SAMPLE_BYTES, type Stage, splitLines } from "./decode.ts";
import type { Source } from "./disk.ts";
import { eachLine, wholeFile } from "./json/containers.ts";
import { looksLikeJson, looksLikeJsonLines } from "./json/document.ts";
import { JsonStream } from "./json/stream.ts";
import { JsonWalker } from "./json/walker.ts";
import { parseTable } from "./table.ts";

const UNREAD_FORMATS = [
  { magic: "\xd0\xcf\x11\xe0", fault: "an old or locked Excel workbook. Save it as .xlsx with no password, or as CSV" },
  { magic: "Obj\x01", fault: "an Avro file. Export it as Parquet, CSV or JSON Lines" },
  { magic: "ARROW1", fault: "an Arrow file. Export it as Parquet, CSV or JSON Lines" },
  { magic: "\x28\xb5\x2f\xfd", fault: "packed with zstd. Unpack it, or pipe it in with zstdcat" },
  { magic: "\xfd7zXZ", fault: "packed with xz. Unpack it, or pipe it in with xzcat" },
];

const startsWith = (head: Buffer, magic: string) => head.toString("latin1", 0, magic.length) === magic;

/** Tells the format from the content, and hands each bid to the collector. Excel's and Parquet's libraries load only here. */
export async function parseSource(source: Source, options: BidFileOptions, collector: Collector): Promise<void> {
  const raw = await peek(source.pieces, SAMPLE_BYTES);
  const isPacked = startsWith(raw.head, "\x1f\x8b");
  const { head, pieces } = isPacked ? await peek(gunzip(raw.pieces), SAMPLE_BYTES) : raw;

  if (startsWith(head, "PK\x03\x04")) {
    const { parseWorkbook } = await import("./excel.ts");
    collector.lineName = "row";
    await parseWorkbook(await readWhole(pieces, "the workbook"), options, collector);
  } else if (startsWith(head, "PAR1")) {
    const { parseParquet } = await import("./parquet.ts");
    const file = (!isPacked && source.seekable) || inMemory(await readWhole(pieces, "a packed or piped Parquet file"));
    collector.lineName = "row";
    await parseParquet(file, options, collector);
  } else await parsePieces(head, pieces, options, collector);
}

async function parsePieces(head: Buffer, pieces: Pieces, options: BidFileOptions, collector: Collector): Promise<void> {
  const unread = UNREAD_FORMATS.find(({ magic }) => startsWith(head, magic));
  if (unread) throw new ContentError(`this is ${unread.fault}.`);
  const parser = parseText(options, collector);
  for await (const piece of pieces) parser.write(piece);
  parser.end();
}

function inMemory(bytes: Buffer): NonNullable<Source["seekable"]> {
  return { byteLength: bytes.length, slice: async (start, end) => new Uint8Array(bytes.subarray(start, end)).buffer };
}

/** The format is told from this much. JSON Lines whose first line is longer is read as documents end to end. */
const OPENING_LENGTH = 50_000;

/** Takes the bytes of a table or of JSON. */
export function parseText(options: BidFileOptions, collector: Collector): Stage<Buffer> {
  let opening = "";
  let parser: Stage<string> | undefined;
  const start = () => {
    parser = chooseParser(opening, options, collector);
    parser.write(opening);
    return parser;
  };
  return decodeText({
    write(text) {
      if (parser) return parser.write(text);
      opening += text;
      if (opening.length >= OPENING_LENGTH) start();
    },
    end: () => (parser ?? start()).end(),
  });
}

function chooseParser(opening: string, options: BidFileOptions, collector: Collector): Stage<string> {
  if (!looksLikeJson(opening)) return splitLines(parseTable(options, collector), MAX_ROW_BYTES);
  const file = wholeFile(new JsonWalker(options, collector));
  return looksLikeJsonLines(opening) ? splitLines(eachLine(file, collector), MAX_WHOLE_BYTES) : new JsonStream(file);
}
