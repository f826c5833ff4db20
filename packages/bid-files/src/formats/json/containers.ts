import type { Collector } from "../../columns/collector.ts";
import { checkHeld } from "../../limits.ts";
import { ContentError } from "../../messages.ts";
import type { Stage } from "../decode.ts";
import { type JsonDocument, type JsonObject, type Place, parseDocument, step, topOf } from "./document.ts";
import {
  findContents,
  heightOf,
  isContents,
  isIdentifier,
  isKeyedByData,
  isNumberKey,
  labelOf,
  WRAPPERS,
  wrapperLabel,
} from "./shape.ts";
import type { Container } from "./stream.ts";
import { columnNames } from "./tables.ts";
import type { JsonWalker } from "./walker.ts";

/** The start of a list or object of plain values, which may be one column among several. */
const MAY_BE_COLUMN = /^\[\s*[^\s[{]|^\{\s*"(\d+|(0x)?[\da-f]{64})"\s*:\s*[^\s[{]/i;
const IGNORED: Container = { part() {}, open: () => IGNORED, close() {} };

export function wholeFile(walker: JsonWalker): Container {
  return {
    part(document) {
      if (document.value !== undefined) walker.walk(document.value, topOf(document));
    },
    open: (_key, preview, line) => largeValue(walker, preview, line),
    close() {},
  };
}

/** Takes the lines of JSON Lines, where a fault is known to lie within its own line. */
export function eachLine(file: Container, collector: Collector): Stage<string> {
  let line = 0;
  return {
    write(text) {
      line++;
      if (text[0] !== "{" && text.trim() === "") return;
      const document = parseLine(text, line);
      if (document instanceof ContentError) collector.reject(() => document);
      else file.part(document);
    },
    end() {},
  };
}

function parseLine(text: string, line: number): JsonDocument | ContentError {
  try {
    return parseDocument(text, line);
  } catch (error) {
    if (error instanceof ContentError) return error;
    throw error;
  }
}

function largeValue(walker: JsonWalker, preview: string, line: number, outer?: Place, names?: string[]): Container {
  const place = topOf({ value: undefined, text: "", firstLine: line }, outer);
  return preview[0] === "[" ? largeList(walker, place, names) : largeObject(walker, place);
}

function largeList(walker: JsonWalker, place: Place, names?: string[]): Container {
  const walkItems = walker.listWalker(names);
  return {
    part: (document) => walkItems(document.value as unknown[], topOf(document, place)),
    open: (_key, preview, line) =>
      largeValue(walker, preview, line, step(place, 0, preview[0] === "[" ? Symbol() : place.block)),
    close() {},
  };
}

/** Its members are kept until one shows what the object is, or else until it ends and can be walked whole. */
function largeObject(walker: JsonWalker, place: Place): Container {
  const kept: JsonObject = Object.create(null);
  const snapshot = place.block ?? Symbol();
  let keptBytes = 0;
  let state: "unknown" | "keyed" | "read" = "unknown";
  return {
    part(document) {
      const members = document.value as JsonObject;
      if (state === "unknown" && keptBytes === 0 && isKeyedByData(members)) state = "keyed";
      if (state === "keyed") walker.walkKeyed(members, topOf(document, place), snapshot);
      if (state !== "unknown") return;
      keptBytes += document.text.length;
      checkHeld("a value that must be read whole", keptBytes, place.document.firstLine);
      Object.assign(kept, members);
    },
    open(key = "", preview, line) {
      if (state === "keyed" || (state === "unknown" && keptBytes === 0 && isIdentifier(key))) {
        state = "keyed";
        return largeValue(walker, preview, line, step(place, key, isNumberKey(key) ? heightOf(key) : snapshot, true));
      }
      if (state === "read") return IGNORED;
      const shape = walker.shapeOf(kept);
      const isBlock = preview[0] === "[" && isContents(key, walker.options.column);
      if (MAY_BE_COLUMN.test(preview) || findContents(kept, shape) || !(isBlock || WRAPPERS.test(key)))
        return undefined;
      state = "read";
      const block = isBlock ? (labelOf(kept, shape.labels) ?? snapshot) : (wrapperLabel(kept, shape) ?? place.block);
      return largeValue(walker, preview, line, step(place, key, block), columnNames(kept));
    },
    close() {
      if (state === "unknown") walker.walk(kept, place);
    },
  };
}
