/**
 * What peers exchange says which rules version introduced its form, so that it can be read before its chain is known.
 * Version 1's forms are bare. Later ones start with a marker: 255 for version 2, 254 for version 3, and so on down.
 */

import * as P from "micro-packed";

/** A bare form starts with a public key, a height or a position, whose first byte is far lower. */
const LOWEST_MARKER = 0xf0;

export function markerOf(version: number): number {
  return 0x101 - version;
}

export function versionMarkedBy(firstByte: number): number {
  return firstByte >= LOWEST_MARKER ? 0x101 - firstByte : 1;
}

/** A value that names its form in `version`. Takes each form's fields, by that version. */
export function marked<T extends object>(
  forms: Readonly<Record<number, P.CoderType<T>>>,
): P.CoderType<T & { readonly version: number }> {
  return P.wrap({
    encodeStream(writer, value) {
      if (value.version > 1) writer.byte(markerOf(value.version));
      forms[value.version].encodeStream(writer, value);
    },
    decodeStream(reader) {
      const version = versionMarkedBy(reader.byte(true));
      if (!forms[version]) throw new RangeError(`no form is marked for rules version ${version}`);
      if (version > 1) reader.byte();
      return { ...forms[version].decodeStream(reader), version };
    },
  });
}
