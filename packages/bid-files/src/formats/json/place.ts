import type { BlockLabel } from "../../columns/values.ts";
import { type JsonDocument, lineOfValue } from "./text.ts";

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
