import type { Collector } from "../../columns/collector.ts";
import { type Layout, layoutAt } from "../../columns/layout.ts";
import { type BlockLabel, plainValue, unwrap } from "../../columns/values.ts";
import { checkDepth } from "../../limits.ts";
import { badRow, ContentError, listNames, printable } from "../../messages.ts";
import type { BidFileOptions } from "../../options.ts";
import { splitLine } from "../cells.ts";
import { isBranch, isUnder, type JsonObject, lineOf, type Place, step } from "./document.ts";
import {
  fieldValue,
  findContents,
  HASH,
  heightOf,
  isCoinbase,
  isKeyedByData,
  isNumberKey,
  labelOf,
  rememberShapes,
  type Shape,
  wrapperLabel,
} from "./shape.ts";
import { addColumns, columnNames, columnWiseLayout, isHeaderRow, rowAdder } from "./tables.ts";
import { isRecord, lookInside } from "./wrappers.ts";

/** Finds the records in parsed JSON, and the block of each. */
export class JsonWalker {
  readonly options: BidFileOptions;
  readonly shapeOf: (object: JsonObject) => Shape;
  readonly #collector: Collector;
  #bareNumber: Layout | undefined;

  constructor(options: BidFileOptions, collector: Collector) {
    this.options = options;
    this.shapeOf = rememberShapes(options);
    this.#collector = collector;
  }

  walk(value: unknown, place: Place, names?: readonly string[]): void {
    checkDepth(place.depth);
    if (Array.isArray(value)) this.listWalker(names)(value, place);
    else if (isBranch(value)) this.#walkObject(value, place);
    else this.#addBareNumber(value, place);
  }

  /** For one list, whole or in parts. Its inner lists are rows if their columns have names, and otherwise blocks. */
  listWalker(names?: readonly string[]): (items: unknown[], place: Place) => void {
    const { header, column } = this.options;
    const given = names ?? (header === undefined ? undefined : splitLine(header, ","));
    let addRow: ReturnType<typeof rowAdder> | undefined;
    return (items, place) => {
      for (const [index, item] of items.entries()) {
        if (!Array.isArray(item)) this.walk(item, step(place, index));
        else if (!addRow && index === 0 && isHeaderRow(item, column))
          addRow = rowAdder(item, this.options, this.#collector);
        else if (addRow || (given && !isBranch(unwrap(item[0])))) {
          addRow ??= rowAdder(given ?? [], this.options, this.#collector);
          addRow(item, step(place, index));
        } else this.#walkInnerList(item, place, index);
      }
    };
  }

  /** A record beside its key or a flag is one bid. Any other list is a block. */
  #walkInnerList(list: unknown[], place: Place, index: number): void {
    const inner = list.length === 2 && isBranch(list[0]) !== isBranch(list[1]) ? list.findIndex(isBranch) : -1;
    const isPair = inner >= 0 && list[1 - inner] !== null && isRecord(list[inner], this.shapeOf);
    if (isPair) this.walk(list[inner], step(step(place, index), inner));
    else this.walk(list, step(place, index, Symbol()));
  }

  /** A mempool keyed by transaction, which is one block, or blocks keyed by height. */
  walkKeyed(object: JsonObject, place: Place, snapshot: BlockLabel): void {
    for (const key in object) {
      const value = object[key];
      const isHeight = isNumberKey(key) && !isRecord(value, this.shapeOf);
      this.walk(value, step(place, key, isHeight ? heightOf(key) : snapshot, true));
    }
  }

  #walkObject(object: JsonObject, place: Place): void {
    const keys = Object.keys(object);
    const opensWithBranch = isBranch(object[keys[0]]);
    const columns = opensWithBranch ? columnWiseLayout(object, keys, this.options) : undefined;
    if (columns) addColumns(object, columns, place, this.#collector);
    else if (opensWithBranch && isKeyedByData(object)) this.walkKeyed(object, place, place.block ?? Symbol());
    else if (isCoinbase(object)) this.#collector.addCoinbase();
    else this.#walkNamed(object, place);
  }

  #walkNamed(object: JsonObject, place: Place): void {
    const shape = this.shapeOf(object);
    const contents = shape.contents.length > 0 ? findContents(object, shape) : undefined;
    const layout = contents ? undefined : shape.layout(place.isKeyed);
    if (contents)
      this.walk(object[contents], step(place, contents, labelOf(object, shape.labels) ?? place.block ?? Symbol()));
    else if (layout) this.#addRecord(object, layout, place);
    // An auction's bids are null until they are revealed.
    else if (object.bids !== null) {
      const { key, remark, fault } = lookInside(object, place, this.shapeOf, this.options.column);
      if (remark) this.#collector.remark(remark);
      if (fault) this.#collector.reject(fault);
      else if (key === undefined) this.walkKeyed(object, place, place.block ?? Symbol());
      else this.walk(object[key], step(place, key, wrapperLabel(object, shape) ?? place.block), columnNames(object));
    }
  }

  #addRecord(record: JsonObject, layout: Layout, place: Place): void {
    const { blockColumn } = this.options;
    if (blockColumn !== undefined && !layout.block && typeof place.block !== "number") {
      const fault = `found no "${printable(blockColumn)}" among ${listNames(Object.keys(record))}`;
      throw new ContentError(`${fault}. Pick one of these with --block-column.`, lineOf(place));
    }
    this.#collector.add({
      layout,
      block: place.block,
      at: (field) => fieldValue(record, field),
      line: (field = layout.fields[0]) => lineOf(place, ...field.name.split(".")),
    });
  }

  #addBareNumber(value: unknown, place: Place): void {
    const { column } = this.options;
    if (typeof value === "string" && HASH.test(value)) {
      const remedy = "Pass true to eth_getBlockByNumber or getrawmempool, or 2 to getblock, for whole transactions.";
      throw new ContentError(`this lists transactions by hash, without their fees. ${remedy}`, lineOf(place));
    }
    if (value === null || typeof value === "boolean") {
      this.#collector.reject(() => badRow(`${value} is not a bid`, lineOf(place)));
      return;
    }
    if (column !== undefined && !isUnder(place, column)) {
      throw new ContentError(`a bare value has no field "${printable(column)}". Leave out --column.`, lineOf(place));
    }
    this.#bareNumber ??= layoutAt([column ?? ""], 0, this.options);
    this.#collector.add({
      layout: this.#bareNumber,
      block: place.block,
      at: () => plainValue(value),
      line: () => lineOf(place),
    });
  }
}
