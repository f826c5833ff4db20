// The main entry is UMD, which cannot be bundled.
import { createScanner, type JSONPath, parse, visit } from "jsonc-parser/lib/esm/main.js";
import { linesOf } from "./cells.ts";
import { ContentError } from "./entry.ts";
import { printable } from "./wording.ts";

export interface JsonDocument {
  readonly value: unknown;
  readonly text: string;
  readonly firstLine: number;
}

const MAX_DEPTH = 32;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new ContentError(`the JSON nests more than ${MAX_DEPTH} deep. Flatten it.`);
}

export function looksLikeJson(text: string): boolean {
  const isTitle = /^\s*\[[^[\]\n]{1,80}\] \p{L}/u.test(text);
  return !isTitle && /^\s*(\{|\[\s*([-[\]{"'\d/]|null|$)|\/[/*])/.test(text);
}

/** JavaScript moves keys like "333952" to the front of an object. This prefix keeps them in the file's order. */
export const NUMBER_KEY_PREFIX = "#";

/** One document, JSON Lines, or indented documents end to end, as a loop around curl writes them. */
export function* documentsOf(source: string): Generator<JsonDocument> {
  const text = source.replace(/"(\d+"\s*:)/g, `"${NUMBER_KEY_PREFIX}$1`);
  const value = parseStrictly(text);
  if (value !== undefined) return yield { value, text, firstLine: 1 };
  const [opening] = linesOf(text.trimStart());
  for (const piece of parseStrictly(opening) === undefined ? splitByBrackets(text) : splitByLines(text)) {
    yield { ...piece, value: parseStrictly(piece.text) ?? parseLeniently(piece.text, piece.firstLine) };
  }
}

function* splitByLines(text: string): Generator<Omit<JsonDocument, "value">> {
  let firstLine = 0;
  for (const line of linesOf(text)) {
    firstLine++;
    if (!/^\s*($|\/\/)/.test(line)) yield { text: line, firstLine };
  }
}

function* splitByBrackets(text: string): Generator<Omit<JsonDocument, "value">> {
  const scanner = createScanner(text, true);
  let [depth, start, firstLine] = [0, 0, 1];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const symbol = text[scanner.getTokenOffset()];
    if (depth === 0) [start, firstLine] = [scanner.getTokenOffset(), scanner.getTokenStartLine() + 1];
    depth += Number("[{".includes(symbol)) - Number("]}".includes(symbol));
    if (depth <= 0 && symbol !== ",") yield { text: text.slice(start, scanner.getPosition()), firstLine };
  }
  if (depth > 0) yield { text: text.slice(start), firstLine };
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Slower, but it allows comments and trailing commas, and says where an error is. */
function parseLeniently(text: string, firstLine: number): unknown {
  const onError = (_code: number, offset: number, length: number, line: number) => {
    const token = printable(text.slice(offset, offset + length));
    const fault = token === "" ? "the JSON ends too soon" : `the JSON is not valid at ${token}`;
    throw new ContentError(`${fault}. Correct it, or export the file again.`, firstLine + line);
  };
  let depth = 0;
  const [enter, leave] = [() => checkDepth(++depth), () => depth--];
  const nesting = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave };
  visit(text, { onError, ...nesting }, { allowTrailingComma: true });
  return parse(text, [], { allowTrailingComma: true });
}

export function lineOfValue({ text, firstLine }: JsonDocument, path: readonly (string | number)[]): number {
  let found = 0;
  const check = (_offset: number, _length: number, line: number, _column: number, pathHere: () => JSONPath) => {
    if (pathHere().every((step, depth) => step === path[depth])) found = line;
  };
  visit(text, { onObjectBegin: check, onArrayBegin: check, onLiteralValue: (_value, ...place) => check(...place) });
  return firstLine + found;
}
