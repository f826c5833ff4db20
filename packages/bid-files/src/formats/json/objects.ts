import type { Field } from "../../columns/fields.ts";
import { type BlockLabel, toBlockLabel, unwrap } from "../../columns/values.ts";
import { HASH, isIdentifier, type Shape } from "./shape.ts";
import { isBranch, type JsonObject, NUMBER_KEY_PREFIX } from "./text.ts";

export function fieldValue(record: JsonObject, { name }: Field): unknown {
  let value = record[name];
  if (value === undefined) {
    const dot = name.indexOf(".");
    value = (record[name.slice(0, dot)] as JsonObject)[name.slice(dot + 1)];
  }
  return plainValue(value);
}

export function plainValue(value: unknown): unknown {
  return typeof value === "string" ? value.trim() : unwrap(value);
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
