import { isNumber } from "../../columns/values.ts";
import { badRow, ContentError, listNames, printable } from "../../messages.ts";
import { noBidColumn } from "../header.ts";
import { isBranch, type JsonObject, lineOf, type Place } from "./document.ts";
import { isKeyedByData, type Shape, WRAPPERS } from "./shape.ts";

type ShapeOf = (object: JsonObject) => Shape;

/** How far, and among how many keys, records are sought under a key that is not a known one. */
const SEARCH = { depth: 3, keys: 50 };
const LONGEST_REPLY = 200;

export function isRecord(value: unknown, shapeOf: ShapeOf): boolean {
  return isBranch(value) && !Array.isArray(value) && !isKeyedByData(value) && shapeOf(value).layout(true) !== undefined;
}

/** For an object that is neither a record nor a block: the one key that leads to the bids, or none if they all do. */
export function lookInside(
  object: JsonObject,
  place: Place,
  shapeOf: ShapeOf,
  column?: string,
): { key?: string; remark?: string; fault?: () => ContentError } {
  const failure = failureIn(object);
  if (failure) return { fault: () => badRow(failure, lineOf(place), "Fetch it again") };
  const keys = Object.keys(object);
  if (keys.length === 0 && typeof place.key === "number")
    return { fault: () => badRow("the record is empty", lineOf(place)) };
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
  if (holders.length === 0) return { fault: () => noBidColumn(keys, column, lineOf(place)) };
  throw new ContentError(`found bids under each of ${listNames(holders)}. Keep one of them.`, lineOf(place));
}

function holdsRecords(value: unknown, shapeOf: ShapeOf, depth: number): boolean {
  if (!isBranch(value) || depth > SEARCH.depth) return false;
  if (isRecord(value, shapeOf)) return depth > 0;
  return Object.values(value)
    .slice(0, SEARCH.keys)
    .some((inner) => holdsRecords(inner, shapeOf, depth + 1));
}

/** As JSON-RPC, Etherscan, GraphQL and most gateways report one. */
function failureIn(reply: JsonObject): string | undefined {
  const { error, errors, result, status, success, message } = reply;
  const textOf = (given: unknown) => String(isBranch(given) ? given.message : given);
  const hasFailed =
    /^(0|error|[45]\d\d)$/.test(String(status ?? reply.code)) || success === false || Object.keys(reply).length === 1;
  const said = [result, message].find((text) => typeof text === "string" && !isNumber(text));
  const reason = error || (Array.isArray(errors) && errors[0]) || (hasFailed && !isBranch(result) && said);
  if (reason) return `this is a reply with the error "${printable(textOf(reason), LONGEST_REPLY)}"`;
  return result === null ? "the node answered with no result" : undefined;
}
