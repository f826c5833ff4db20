import { ContentError, listNames, printable } from "../../messages.ts";
import { noBidColumn } from "../header.ts";
import { isBranch, type JsonObject, lineOf, type Place } from "./document.ts";
import { isKeyedByData, type Shape, WRAPPERS } from "./shape.ts";

type ShapeOf = (object: JsonObject) => Shape;

/** How far, and among how many keys, records are sought under a key that is not a known one. */
const SEARCH = { depth: 3, keys: 50 };

export function isRecord(value: unknown, shapeOf: ShapeOf): boolean {
  return isBranch(value) && !Array.isArray(value) && !isKeyedByData(value) && shapeOf(value).layout(true) !== undefined;
}

/** For an object that is neither a record nor a block: the one key that leads to the bids, or none if they all do. */
export function lookInside(
  object: JsonObject,
  place: Place,
  shapeOf: ShapeOf,
  column?: string,
): { key?: string; remark?: string } {
  checkReply(object, place);
  const keys = Object.keys(object);
  if (keys.length === 0 && typeof place.key === "number") {
    throw new ContentError("the record is empty. Correct it, or remove it.", lineOf(place));
  }
  const wrapper = keys.find((key) => WRAPPERS.test(key) && isBranch(object[key]));
  if (wrapper) return { key: wrapper };

  const areBranches = keys.every((key) => isBranch(object[key]));
  if (areBranches && (keys.length < 2 || keys.length > SEARCH.keys)) return {};
  const holders = keys.slice(0, SEARCH.keys).filter((key) => holdsRecords(object[key], shapeOf, 0));
  if (holders.length === 1) return { key: holders[0], remark: `Read only what is under "${printable(holders[0])}".` };
  if (areBranches)
    return {
      remark: holders.length > 1 && place.block === undefined ? `Read ${listNames(holders)} together.` : undefined,
    };
  if (holders.length === 0) throw noBidColumn(keys, column, lineOf(place));
  throw new ContentError(`found bids under each of ${listNames(holders)}. Keep one of them.`, lineOf(place));
}

function holdsRecords(value: unknown, shapeOf: ShapeOf, depth: number): boolean {
  if (!isBranch(value) || depth > SEARCH.depth) return false;
  if (isRecord(value, shapeOf)) return depth > 0;
  return Object.values(value)
    .slice(0, SEARCH.keys)
    .some((inner) => holdsRecords(inner, shapeOf, depth + 1));
}

function checkReply({ error, result }: JsonObject, place: Place): void {
  if (!error && result !== null) return;
  const reply = error ? `the error "${printable(String(isBranch(error) ? error.message : error))}"` : "no result";
  throw new ContentError(`the node answered with ${reply}. Fetch it again, or remove this reply.`, lineOf(place));
}
