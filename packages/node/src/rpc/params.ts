/** The kinds of parameter. Each value has one spelling, which is the one that results use. */

import type { Field } from "@softbid/chain/encoding/fields";
import { addressSchema, hexSchema } from "@softbid/chain/encoding/schemas";
import { fromHex, isHex } from "@softbid/crypto";
import * as z from "zod";
import { MAX_ITEMS_PER_CALL } from "./limits.ts";

export const height = z.int().min(0).max(0xffff_ffff);
export const hash = hexSchema(32);
export const address = z
  .string()
  .refine((text) => text === text.toLowerCase(), "expected an address in lower case")
  .pipe(addressSchema);

export function limit(min: number, usual: number, max: number) {
  return z.int().min(min).max(max).default(usual);
}

/** Stops at the first fault, where zod would note one for each of a million items. */
export function encodedList<T>(item: Field<T>) {
  const isItem = (text: unknown) => typeof text === "string" && isHex(text, item.size);
  return z
    .custom<unknown[]>(
      (list) => Array.isArray(list) && list.length <= MAX_ITEMS_PER_CALL,
      `expected a list of up to ${MAX_ITEMS_PER_CALL} items`,
    )
    .refine((list) => list.every(isItem), `expected ${2 * item.size} lower-case hex digits each`)
    .transform((texts) => texts.map((text) => item.decode(fromHex(text as string))));
}
