import { type Hex, readHex, writeHex } from "@softbid/crypto";
import { type Field, field } from "../encoding/fields.ts";
import { markerOf } from "../encoding/marker.ts";
import { MAX_MEMO_BYTES } from "./limits.ts";

export interface Memoed {
  /** Bytes of the sender's choice. Empty means absent, and a decoder then leaves it out. From rules version 3. */
  readonly memo?: Hex;
}

/** A length, then that many bytes. */
const MEMO = field<Hex>({
  size: 1,
  sizeOf: (memo) => 1 + memo.length / 2,
  write(buffer, at, memo) {
    const length = checkedLength(memo.length / 2);
    buffer[at] = length;
    if (writeHex(buffer, at + 1, memo) !== length) throw new RangeError("expected a memo in hexadecimal");
  },
  read: (buffer, at) => readHex(buffer, at + 1, checkedLength(buffer[at], buffer.length - at - 1)),
});

function checkedLength(length: number, room = MAX_MEMO_BYTES): number {
  if (Number.isInteger(length) && length <= Math.min(room, MAX_MEMO_BYTES)) return length;
  throw new RangeError(`expected a whole memo of up to ${MAX_MEMO_BYTES} bytes`);
}

function readMemo(buffer: Uint8Array, at: number): Hex {
  const memo = MEMO.read(buffer, at);
  if (!memo) throw new RangeError("an empty memo is written by leaving it out");
  return memo;
}

/** A record and then its memo, if it has one. Only the end of the bytes tells, so it can stand in no list. */
export function withTrailingMemo<T extends object>(bare: Field<T>): Field<T & Memoed> {
  return field<T & Memoed>({
    size: bare.size,
    sizeOf: ({ memo }) => bare.size + (memo ? 1 + memo.length / 2 : 0),
    write(buffer, at, value) {
      bare.write(buffer, at, value);
      if (value.memo) MEMO.write(buffer, at + bare.size, value.memo);
    },
    read(buffer, at) {
      const end = at + bare.size;
      return end === buffer.length ? bare.read(buffer, at) : { ...bare.read(buffer, at), memo: readMemo(buffer, end) };
    },
  });
}

/** A record that has a memo is marked, and the memo follows it. One that has none is bare. */
export function withMarkedMemo<T extends object>(bare: Field<T>): Field<T & Memoed> {
  return field<T & Memoed>({
    size: bare.size,
    sizeOf: ({ memo }) => bare.size + (memo ? 2 + memo.length / 2 : 0),
    write(buffer, at, value) {
      if (!value.memo) return bare.write(buffer, at, value);
      buffer[at] = markerOf(3);
      bare.write(buffer, at + 1, value);
      MEMO.write(buffer, at + 1 + bare.size, value.memo);
    },
    read(buffer, at) {
      if (buffer[at] !== markerOf(3)) return bare.read(buffer, at);
      return { ...bare.read(buffer, at + 1), memo: readMemo(buffer, at + 1 + bare.size) };
    },
  });
}

export type Bare<T> = Omit<T, "memo">;
