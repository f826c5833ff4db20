/**
 * Rules version 2 adds fields to a few structures. One that has them starts with a marker byte, which no version 1
 * encoding can start with, and then those fields. So one decoder reads both, and stores and peers need no version.
 */
import * as P from "micro-packed";

export const MARKER = 0xff;

/** The added fields are all present or all absent. `has` says which. */
export function extended<Added extends object, Base extends object>(
  added: P.CoderType<Added>,
  base: P.CoderType<Base>,
  has: keyof Added,
): P.CoderType<Base & Partial<Added>> {
  return P.wrap<Base & Partial<Added>>({
    encodeStream(writer, value) {
      if (value[has] !== undefined) {
        writer.byte(MARKER);
        added.encodeStream(writer, value as Base & Added);
      }
      base.encodeStream(writer, value);
    },
    decodeStream(reader) {
      const extra = reader.byte(true) === MARKER && reader.byte() ? added.decodeStream(reader) : {};
      return { ...base.decodeStream(reader), ...extra };
    },
  });
}
