import type { Terms } from "@softbid/mechanism";
import * as P from "micro-packed";
import { FLOAT, TEXT } from "../encoding/fields.ts";
import { isAscending } from "../encoding/order.ts";

/** Named numbers, sorted by name. JSON has no negative zero, so neither does this. */
export const TERMS: P.CoderType<Terms> = P.apply(P.array(P.U8, P.struct({ name: TEXT, value: FLOAT })), {
  encode(entries) {
    if (!isAscending(entries.map(({ name }) => name))) throw new RangeError("terms repeat or are out of order");
    if (entries.some(({ value }) => Object.is(value, -0))) throw new RangeError("a term is negative zero");
    return Object.fromEntries(entries.map(({ name, value }) => [name, value]));
  },
  decode: (terms: Terms) =>
    Object.keys(terms)
      .sort()
      .map((name) => ({ name, value: terms[name] + 0 })),
});
