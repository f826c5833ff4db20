import type { Sink, Stage } from "../columns/entry.ts";
import { MAX_ROW_BYTES, MAX_WHOLE_BYTES } from "../limits.ts";
import type { BidFileOptions } from "../options.ts";
import { decodeText } from "./decode.ts";
import { eachLine, wholeFile } from "./json/containers.ts";
import { JsonStream } from "./json/stream.ts";
import { looksLikeJson, looksLikeJsonLines } from "./json/text.ts";
import { JsonWalker } from "./json/walker.ts";
import { splitLines } from "./lines.ts";
import { parseTable } from "./table.ts";

/** The format is told from this much. JSON Lines whose first line is longer is read as documents end to end. */
const OPENING_LENGTH = 50_000;

/** Takes the bytes of a table or of JSON. */
export function parseText(options: BidFileOptions, sink: Sink): Stage<Buffer> {
  let opening = "";
  let parser: Stage<string> | undefined;
  const start = () => {
    parser = chooseParser(opening, options, sink);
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

function chooseParser(opening: string, options: BidFileOptions, sink: Sink): Stage<string> {
  if (!looksLikeJson(opening)) return splitLines(parseTable(options, sink), MAX_ROW_BYTES);
  const file = wholeFile(new JsonWalker(options, sink));
  return looksLikeJsonLines(opening) ? splitLines(eachLine(file), MAX_WHOLE_BYTES) : new JsonStream(file);
}
