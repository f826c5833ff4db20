/** The kinds of parameter. Each value has one spelling, which is the one that results use. */

import { addressSchema } from "@softbid/chain";
import { isShortAddress, MIN_SHORT_HASH_DIGITS } from "@softbid/client/rpc";
import { fromHex, toHex } from "@softbid/crypto";
import * as z from "zod";
import { MAX_ITEMS_PER_CALL } from "./limits.ts";

const AMOUNT_HINT = "expected a whole number of base units, as a decimal string";
/** No commitment or reveal is half this long. */
const MAX_ITEM_BYTES = 512;

export const height = z.int().min(0).max(0xffff_ffff);
export const hashOrItsStart = z
  .string()
  .regex(
    new RegExp(`^[0-9a-f]{${MIN_SHORT_HASH_DIGITS},64}$`),
    `expected 64 lower-case hex digits, or the first ${MIN_SHORT_HASH_DIGITS} or more`,
  );
export const address = z
  .string()
  .refine((text) => text === text.toLowerCase(), "expected an address in lower case")
  .meta({ pattern: "^sb1[0-9a-z]+$" })
  .pipe(addressSchema);
export const addressOrShort = z
  .string()
  .meta({ pattern: "^sb1" })
  .transform((text, context) => {
    if (isShortAddress(text)) return { short: text };
    const { data, error } = address.safeParse(text);
    if (error) context.addIssue(error.issues[0].message);
    return data ?? z.NEVER;
  });
export const amount = z
  .union([z.string().regex(/^\d{1,38}$/, AMOUNT_HINT), z.int().min(0)], AMOUNT_HINT)
  .transform((value) => BigInt(value));

export function limit(min: number, usual: number, max: number) {
  return z.int().min(min).max(max).default(usual);
}

/** Stops at the first fault, where zod would note one for each of a million items. */
export function encodedList<T>(noun: string, item: { decode(bytes: Uint8Array): T }, maxBytes = MAX_ITEM_BYTES) {
  const pattern = `^(?:[\\da-f]{2}){1,${maxBytes}}$`;
  const decode = (text: unknown) => {
    if (typeof text !== "string" || text.length > 2 * maxBytes) throw new RangeError("not an item");
    const bytes = fromHex(text);
    // Spelling it again is several times faster than matching a pattern.
    if (toHex(bytes) !== text) throw new RangeError("not hex");
    return item.decode(bytes);
  };
  return z
    .custom<unknown[]>(
      (list) => Array.isArray(list) && list.length <= MAX_ITEMS_PER_CALL,
      `expected a list of up to ${MAX_ITEMS_PER_CALL} items`,
    )
    .meta({ type: "array", maxItems: MAX_ITEMS_PER_CALL, items: { type: "string", pattern } })
    .transform((texts, context) => {
      try {
        return texts.map(decode);
      } catch {
        context.addIssue(`expected each to be an encoded ${noun}, in lower-case hex digits`);
        return z.NEVER;
      }
    });
}
