import type { Collector } from "../../columns/collector.ts";
import { chooseLayout, holdsBid, type Layout } from "../../columns/layout.ts";
import { plainValue, unwrap } from "../../columns/values.ts";
import { badRow, ContentError, printable } from "../../messages.ts";
import type { BidFileOptions } from "../../options.ts";
import { layoutOfNames } from "../header.ts";
import { isBranch, type JsonObject, lineOf, type Place } from "./document.ts";
import { isContents, isIdentifier } from "./shape.ts";

/** The names that an object gives for rows that are lists, as in pandas' `orient="split"`. */
export function columnNames({ columns, meta }: JsonObject): string[] | undefined {
  const given = columns ?? meta;
  if (!Array.isArray(given) || given.length === 0) return undefined;
  const names = given.map((column) => (isBranch(column) ? column.name : column));
  return names.every((name) => typeof name === "string") ? names : undefined;
}

export function isHeaderRow(row: unknown[], column?: string): row is string[] {
  return row.every((cell) => typeof cell === "string") && holdsBid(row as string[], column);
}

/** Adds each row of a table whose rows are lists. */
export function rowAdder(
  names: readonly string[],
  options: BidFileOptions,
  collector: Collector,
): (row: unknown[], place: Place) => void {
  const layout = layoutOfNames(names, options);
  return (row, place) => {
    const line = () => lineOf(place);
    if (row.length === names.length)
      collector.add({ layout, block: place.block, at: ({ index }) => plainValue(row[index]), line });
    else collector.reject(() => badRow(`the row has ${row.length} values, not ${names.length}`, line()));
  };
}

/** For a table that is written a column at a time, as lists or, by pandas, as objects keyed by row. */
export function columnWiseLayout(
  object: JsonObject,
  keys: readonly string[],
  options: BidFileOptions,
): Layout | undefined {
  if (keys.length === 1 && isContents(keys[0], options.column) && Array.isArray(object[keys[0]])) return undefined;
  const isColumn = (key: string) =>
    isBranch(object[key]) && Array.isArray(object[key]) === Array.isArray(object[keys[0]]);
  const layout = keys.every(isColumn) && holdsBid(keys, options.column) ? chooseLayout(keys, options) : undefined;
  if (!layout) return undefined;
  const bids = object[layout.fields[0].name] as JsonObject;
  const [first = "0"] = Array.isArray(bids) ? [] : Object.keys(bids);
  const isKeyedByRow = Array.isArray(bids) || isIdentifier(first);
  return isKeyedByRow && !isBranch(unwrap(bids[first])) ? layout : undefined;
}

export function addColumns(object: JsonObject, layout: Layout, place: Place, collector: Collector): void {
  const columns = object as Record<string, JsonObject>;
  const [{ name }] = layout.fields;
  const rowsOf = (column: JsonObject) => (Array.isArray(column) ? [...column.keys()] : Object.keys(column));
  const rows = rowsOf(columns[name]);
  const uneven = [...layout.fields, layout.block].find(
    (field) => field && rowsOf(columns[field.name]).length !== rows.length,
  );
  if (uneven) {
    const fault = `${printable(uneven.name)} and ${printable(name)} differ in length`;
    throw new ContentError(`${fault}. Give each column one value for each bid.`, lineOf(place, uneven.name));
  }
  const block = place.block ?? (layout.block ? undefined : Symbol());
  for (const row of rows) {
    collector.add({
      layout,
      block,
      at: (field) => plainValue(columns[field.name][row]),
      line: (field) => lineOf(place, field?.name ?? name, row),
    });
  }
}
