// The main entry is UMD, which cannot be bundled.
import { type JSONPath, parse, visit } from "jsonc-parser/lib/esm/main.js";
import type { BlockLabel } from "../../columns/values.ts";
import { checkDepth } from "../../limits.ts";
import { ContentError, printable } from "../../messages.ts";

export type JsonObject = Record<string, unknown>;

export interface JsonDocument {
  readonly value: unknown;
  readonly text: string;
  readonly firstLine: number;
}

/** JavaScript moves keys like "333952" to the front of an object. This prefix keeps them in the file's order. */
export const NUMBER_KEY_PREFIX = "#";
const NUMBER_KEY = /"(\d+"\s*:)/g;
/** Python writes a missing number as NaN, which JSON does not have. */
const BARE_NAN = /([:,[]\s{0,200})NaN(?=\s*[,}\]])/g;

export const isBranch = (value: unknown): value is JsonObject => typeof value === "object" && value !== null;

export function looksLikeJson(text: string): boolean {
  const isTitle = /^\s*\[[^[\]\n]{1,80}\] \p{L}/u.test(text);
  return !isTitle && /^\s*(\{|\[\s*([-[\]{"'\d/]|null|$)|\/[/*])/.test(text);
}

export function looksLikeJsonLines(text: string): boolean {
  const [opening] = text.trimStart().split("\n", 1);
  return text.trimStart() !== opening && parseStrictly(withoutNaN(opening)) !== undefined;
}

export function parseDocument(source: string, firstLine: number): JsonDocument {
  const text = withoutNaN(source).replace(NUMBER_KEY, `"${NUMBER_KEY_PREFIX}$1`);
  return { value: parseStrictly(text) ?? parseLeniently(text, firstLine), text, firstLine };
}

function withoutNaN(text: string): string {
  return text.includes("NaN") ? text.replace(BARE_NAN, "$1null") : text;
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Slower, but it allows comments and trailing commas, and says where an error is. Undefined for comments alone. */
function parseLeniently(text: string, firstLine: number): unknown {
  const onError = (_code: number, offset: number, length: number, line: number) => {
    const token = printable(text.slice(offset, offset + length));
    const fault = token === "" ? "the JSON ends too soon" : `the JSON is not valid at ${token}`;
    throw new ContentError(`${fault}. Correct it, or export the file again.`, firstLine + line);
  };
  let depth = 0;
  const [enter, leave] = [() => checkDepth(++depth), () => depth--];
  const nesting = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave };
  const leniency = { allowTrailingComma: true, allowEmptyContent: true };
  visit(text, { onError, ...nesting }, leniency);
  return parse(text, [], leniency);
}

export function lineOfValue({ text, firstLine }: JsonDocument, path: readonly (string | number)[]): number {
  if (!text.includes("\n")) return firstLine;
  let found = 0;
  const check = (_offset: number, _length: number, line: number, _column: number, pathHere: () => JSONPath) => {
    if (pathHere().every((step, depth) => step === path[depth])) found = line;
  };
  visit(text, { onObjectBegin: check, onArrayBegin: check, onLiteralValue: (_value, ...place) => check(...place) });
  return firstLine + found;
}

/** Where a value stands in a document, and what the values around it say about it. */
export interface Place {
  readonly document: JsonDocument;
  readonly parent: Place | undefined;
  readonly key: string | number | undefined;
  readonly depth: number;
  readonly block: BlockLabel | undefined;
  /** Inside an object keyed by transaction or by height. */
  readonly isKeyed: boolean;
  /** Like `parent`, but it goes on past the document to the top of the file. */
  readonly outer: Place | undefined;
}

export function topOf(document: JsonDocument, outer?: Place): Place {
  const { depth = 0, block, isKeyed = false } = outer ?? {};
  return { document, parent: undefined, key: undefined, depth, block, isKeyed, outer };
}

export function step(parent: Place, key: string | number, block = parent.block, isKeyed = parent.isKeyed): Place {
  return { document: parent.document, parent, key, depth: parent.depth + 1, block, isKeyed, outer: parent };
}

export function isUnder(place: Place | undefined, key: string): boolean {
  return place !== undefined && (place.key === key || isUnder(place.outer, key));
}

export function lineOf(place: Place, ...steps: (string | number)[]): number {
  return place.parent
    ? lineOf(place.parent, place.key as string | number, ...steps)
    : lineOfValue(place.document, steps);
}
