import * as P from "micro-packed";
import { countUpTo } from "./fields.ts";

/** A set of small whole numbers, one bit each, with no trailing zero byte. It reads back in ascending order. */
export function bitmap(limit: number): P.CoderType<readonly number[]> {
  return P.apply(P.bytes(countUpTo(Math.ceil(limit / 8))), {
    encode(bytes: Uint8Array): readonly number[] {
      if (bytes.at(-1) === 0) throw new RangeError("a bitmap ends in a zero byte");
      const members: number[] = [];
      for (let bit = 0; bit < 8 * bytes.length; bit++) if (bytes[bit >> 3] & (1 << (bit & 7))) members.push(bit);
      if ((members.at(-1) ?? -1) >= limit) throw new RangeError(`a bitmap's members must be below ${limit}`);
      return members;
    },
    decode(members: readonly number[]): Uint8Array {
      const bytes = new Uint8Array(members.reduce((length, bit) => Math.max(length, (bit >> 3) + 1), 0));
      for (const bit of members) bytes[bit >> 3] |= 1 << (bit & 7);
      return bytes;
    },
  });
}
