import { type BlockLabel, ContentError, checkBidCount, type Entry, type Sheet, toBlockLabel } from "./entry.ts";
import { noBidColumn } from "./header.ts";
import { checkDepth, documentsOf, type JsonDocument, lineOfValue, NUMBER_KEY_PREFIX } from "./json-text.ts";
import { chooseLayout, type Layout, singleField } from "./layout.ts";
import type { BidFileOptions } from "./options.ts";
import { printable } from "./wording.ts";

type JsonObject = Record<string, unknown>;

interface Place {
  readonly document: JsonDocument;
  readonly path: readonly (string | number)[];
  readonly block?: BlockLabel;
}

const BLOCK_CONTENTS = /^(bids?|transactions|txs)$/i;
const WRAPPERS = /^(results?|data|rows|records|items|blocks?|auctions)$/i;
const HASH = /^(0x)?[\da-f]{64}$/i;

const isBranch = (value: unknown): value is JsonObject => typeof value === "object" && value !== null;
const lineOf = ({ document, path }: Place, ...steps: string[]) => lineOfValue(document, [...path, ...steps]);
const trimmed = (value: unknown) => (typeof value === "string" ? value.trim() : value);

function step({ document, path, block }: Place, key: string | number, newBlock = block): Place {
  return { document, path: [...path, key], block: newBlock };
}

export function parseJson(text: string, { column }: BidFileOptions): Sheet {
  const entries: Entry[] = [];
  const bareNumber = singleField(column ?? "");
  const layoutOf = rememberLayouts(column);

  function walk(value: unknown, place: Place): void {
    checkDepth(place.path.length);
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        walk(item, step(place, index, Array.isArray(item) ? Symbol() : place.block));
      }
    } else if (isBranch(value)) walkObject(value, place);
    else addBareNumber(value, place);
  }

  function walkObject(object: JsonObject, place: Place): void {
    const keys = Object.keys(object);
    const lists = keys.filter((key) => Array.isArray(object[key]));
    const contents = lists.find((key) => key === column) ?? lists.find((key) => BLOCK_CONTENTS.test(key));
    const layout = contents ? undefined : layoutOf(object);
    if (contents) {
      const label = toBlockLabel(object.number ?? object.auction ?? object.height) ?? place.block ?? Symbol();
      walk(object[contents], step(place, contents, label));
    } else if (layout) addRecord(object, layout, place);
    // An auction's bids are null until they are revealed.
    else if (object.bids !== null) walkWrapper(object, keys, place);
  }

  function walkWrapper(object: JsonObject, keys: string[], place: Place): void {
    checkReply(object, place);
    if (keys.length === 0 && typeof place.path.at(-1) === "number") {
      throw new ContentError("the record is empty. Correct it, or remove it.", lineOf(place));
    }
    const wrapper = keys.find((key) => WRAPPERS.test(key) && isBranch(object[key]));
    if (wrapper) walk(object[wrapper], step(place, wrapper));
    else if (keys.every((key) => isBranch(object[key]))) walkKeyed(object, keys, place);
    else throw noBidColumn(keys, column, lineOf(place));
  }

  /** A mempool keyed by transaction, which is one block, or blocks keyed by height. */
  function walkKeyed(object: JsonObject, keys: string[], place: Place): void {
    const snapshot = place.block ?? Symbol();
    for (const key of keys) {
      const value = object[key] as JsonObject;
      const isHeight = key.startsWith(NUMBER_KEY_PREFIX) && (Array.isArray(value) || !layoutOf(value));
      walk(value, step(place, key, isHeight ? toBlockLabel(key.slice(NUMBER_KEY_PREFIX.length)) : snapshot));
    }
  }

  function addRecord(record: JsonObject, layout: Layout, place: Place): void {
    const values = layout.fields.map(({ name }) => trimmed(fieldValue(record, name)));
    // A mempool entry's height is when it arrived, not the block that it competes for.
    const ownBlock = layout.kind === "feeRate" && layout.block?.key === "height" ? undefined : layout.block;
    const block = toBlockLabel(ownBlock && fieldValue(record, ownBlock.name)) ?? place.block;
    const line = (field = 0) => lineOf(place, ...layout.fields[field].name.split("."));
    checkBidCount(entries.push({ layout, values, block, line, at: ({ name }) => fieldValue(record, name) }));
  }

  function addBareNumber(value: unknown, place: Place): void {
    if (typeof value === "string" && HASH.test(value)) {
      const remedy = "Pass true to eth_getBlockByNumber or getrawmempool for whole transactions.";
      throw new ContentError(`this lists transactions by hash, without their fees. ${remedy}`, lineOf(place));
    }
    if (column !== undefined && !place.path.includes(column)) {
      throw new ContentError(`a bare value has no field "${printable(column)}". Leave out --column.`, lineOf(place));
    }
    const entry = { layout: bareNumber, values: [trimmed(value)], block: place.block, line: () => lineOf(place) };
    checkBidCount(entries.push(entry));
  }

  for (const document of documentsOf(text)) walk(document.value, { document, path: [] });
  return { entries, remarks: [] };
}

function checkReply({ error, result }: JsonObject, place: Place): void {
  if (!error && result !== null) return;
  const reply = error ? `the error "${printable(String(isBranch(error) ? error.message : error))}"` : "no result";
  throw new ContentError(`the node answered with ${reply}. Fetch it again, or remove this reply.`, lineOf(place));
}

/** Records mostly share their field names, so each set of names is studied once. */
function rememberLayouts(column?: string): (record: JsonObject) => Layout | undefined {
  const layouts = new Map<string, Layout | undefined>();
  return (record) => {
    const names = fieldNames(record);
    const signature = names.join("\n");
    if (!layouts.has(signature)) layouts.set(signature, chooseLayout(names, column));
    return layouts.get(signature);
  };
}

/** Fields one level down get dotted names, such as Bitcoin Core's `fees.base`. */
function fieldNames(record: JsonObject): string[] {
  const names: string[] = [];
  for (const name of Object.keys(record)) {
    const value = record[name];
    const isGroup = isBranch(value) && !Array.isArray(value) && /^[a-z_]{1,32}$/i.test(name);
    if (isGroup) for (const inner of Object.keys(value)) names.push(`${name}.${inner}`);
    else names.push(name);
  }
  return names;
}

function fieldValue(record: JsonObject, name: string): unknown {
  if (Object.hasOwn(record, name)) return record[name];
  const dot = name.indexOf(".");
  return (record[name.slice(0, dot)] as JsonObject)[name.slice(dot + 1)];
}
