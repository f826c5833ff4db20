import { BLOCK_NUMBERS } from "../../columns/block-fields.ts";
import { type Field, findColumn, findExactly, toField } from "../../columns/fields.ts";
import { chooseLayout, type Layout } from "../../columns/layout.ts";
import { type BlockLabel, plainValue, toBlockLabel, unwrap } from "../../columns/values.ts";
import type { BidFileOptions } from "../../options.ts";
import { isBranch, type JsonObject, NUMBER_KEY_PREFIX } from "./document.ts";

/** What an object's field names say about it. */
export interface Shape {
  readonly names: readonly string[];
  /** The keys that would make it a block, if they held lists. */
  readonly contents: readonly string[];
  readonly labels: readonly Field[];
  layout(isKeyed: boolean): Layout | undefined;
}

export const HASH = /^(0x)?[\da-f]{64}$/i;
export const WRAPPERS = /^(results?|data|rows|records|items|blocks?|auctions)$/i;
const BLOCK_CONTENTS = /^(bids?|transactions|txn?s?|receipts|prefetchedTransactions)$/i;
const GROUP = /^[a-z_]{1,32}$/i;
const RECENT_SHAPES = 8;
const REMEMBERED_SHAPES = 1000;

export const isContents = (key: string, column?: string) => key === column || BLOCK_CONTENTS.test(key);
export const isNumberKey = (key: string) => key.startsWith(NUMBER_KEY_PREFIX);
/** A key that is data, where others are names. */
export const isIdentifier = (key: string) => isNumberKey(key) || HASH.test(key);

/** Records mostly share their field names, so each set of names is studied once. */
export function rememberShapes(options: BidFileOptions): (object: JsonObject) => Shape {
  const recent: Shape[] = [];
  const known = new Map<string, Shape>();
  return (object) => {
    const names = fieldNames(object);
    for (const shape of recent) if (areSame(shape.names, names)) return shape;
    const signature = JSON.stringify(names);
    const shape = known.get(signature) ?? study(names, options);
    if (known.size >= REMEMBERED_SHAPES) known.clear();
    known.set(signature, shape);
    if (recent.unshift(shape) > RECENT_SHAPES) recent.pop();
    return shape;
  };
}

function areSame(these: readonly string[], those: readonly string[]): boolean {
  if (these.length !== those.length) return false;
  for (let index = 0; index < these.length; index++) if (these[index] !== those[index]) return false;
  return true;
}

function study(names: string[], options: BidFileOptions): Shape {
  const { column, blockColumn } = options;
  const fields = names.map(toField);
  const named = blockColumn === undefined ? undefined : findColumn(fields, blockColumn);
  const choose = (inMempool: boolean) => {
    const layout = chooseLayout(names, { ...options, blockColumn: named?.name }, inMempool);
    // The block that the user named may stand outside its records.
    return layout && blockColumn !== undefined && !named ? { ...layout, block: undefined } : layout;
  };
  const layouts: { layout?: Layout }[] = [];
  return {
    names,
    contents: [...names.filter((name) => name === column), ...names.filter((name) => isContents(name))],
    labels: named ? [named] : findExactly(fields, ["number", "auction", "height", ...BLOCK_NUMBERS]),
    layout(isKeyed) {
      layouts[Number(isKeyed)] ??= { layout: choose(isKeyed) };
      return layouts[Number(isKeyed)].layout;
    },
  };
}

/** Fields one level down get dotted names, such as Bitcoin Core's `fees.base`. */
function fieldNames(record: JsonObject): string[] {
  const names: string[] = [];
  for (const name in record) {
    const value = record[name];
    const isGroup = isBranch(value) && !Array.isArray(value) && GROUP.test(name);
    if (!isGroup || unwrap(value) !== value) names.push(name);
    if (isGroup) for (const inner in value) names.push(`${name}.${inner}`);
  }
  return names;
}

export function fieldValue(record: JsonObject, { name }: Field): unknown {
  let value = record[name];
  if (value === undefined) {
    const dot = name.indexOf(".");
    value = (record[name.slice(0, dot)] as JsonObject)[name.slice(dot + 1)];
  }
  return plainValue(value);
}

export function labelOf(object: JsonObject, labels: readonly Field[]): BlockLabel | undefined {
  return labels.map((field) => toBlockLabel(fieldValue(object, field))).find((label) => label !== undefined);
}

/** As Bitcoin Core, Esplora, blockchain.com and BlockCypher mark the input that mints a block's reward. */
export function isCoinbase({ vin, inputs }: JsonObject): boolean {
  const list = vin ?? inputs;
  const input: unknown = Array.isArray(list) ? list[0] : undefined;
  if (!isBranch(input)) return false;
  const spent = input.prev_out;
  return (
    Boolean(input.coinbase || input.is_coinbase) ||
    input.output_index === -1 ||
    (isBranch(spent) && spent.n === 0xffff_ffff)
  );
}

export const heightOf = (key: string) => toBlockLabel(key.slice(NUMBER_KEY_PREFIX.length));

export function isKeyedByData(object: JsonObject): boolean {
  for (const key in object) if (!isBranch(object[key]) || !isIdentifier(key)) return false;
  return Object.keys(object).length > 0;
}

/** ethers lists a block's transactions twice, once by hash. */
export function findContents(object: JsonObject, { contents }: Shape): string | undefined {
  const lists = contents.filter((key) => Array.isArray(object[key]));
  const isHash = (item: unknown) => typeof item === "string" && HASH.test(item);
  return lists.find((key) => !isHash((object[key] as unknown[])[0])) ?? lists[0];
}

/** A reply's or a page's `number` is not a block's. */
export function wrapperLabel(object: JsonObject, { labels }: Shape): BlockLabel | undefined {
  return labelOf(
    object,
    labels.filter(({ key, name }) => key !== "number" && !name.includes(".")),
  );
}
