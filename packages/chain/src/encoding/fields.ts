/** Fixed-size values and records. They fit into micro-packed structures, and are several times faster per item. */
import { ADDRESS_BYTES, allocate, type Hex, readHex, viewOf, writeHex } from "@softbid/crypto";
import * as P from "micro-packed";

interface Layout<T> {
  /** The least, if it has `sizeOf`. */
  readonly size: number;
  /** For a value that may be longer. Such a field can stand alone or in a list, but not in a record. */
  sizeOf?(value: T): number;
  write(buffer: Uint8Array, at: number, value: T): void;
  read(buffer: Uint8Array, at: number): T;
}

export type Field<T> = Layout<T> & P.CoderType<T>;

const MIN_REMEMBERED_ITEMS = 256;
/** Most amounts fit six bytes, and so need no arithmetic on bigints. */
const MAX_SMALL_AMOUNT = 2n ** 48n - 1n;
const FLOAT_VIEW = new DataView(new ArrayBuffer(8));

export function field<T>(layout: Layout<T>): Field<T> {
  const { size, sizeOf = () => size } = layout;
  const encode = (value: T) => {
    const buffer = allocate(sizeOf(value));
    layout.write(buffer, 0, value);
    return buffer;
  };
  const decode = (bytes: Uint8Array) => {
    const value = bytes.length < size ? undefined : layout.read(viewOf(bytes), 0);
    const expected = value === undefined ? size : sizeOf(value);
    if (bytes.length !== expected) throw new RangeError(`expected ${expected} bytes, not ${bytes.length}`);
    return value as T;
  };
  const streams = P.wrap<T>({
    encodeStream: (writer, value) => writer.bytes(encode(value)),
    decodeStream: (reader) => readItems(reader, layout, 1).items[0],
  });
  return { ...streams, ...layout, encode, decode } as Field<T>;
}

function readItems<T>(reader: P.Reader, layout: Layout<T>, count: number): { items: T[]; buffer: Uint8Array } {
  const { size, sizeOf } = layout;
  // Looking ahead at the least size refuses a false count before any item is read.
  const least = reader.bytes(count * size, true);
  const ahead = viewOf(sizeOf ? reader.bytes(reader.leftBytes, true) : least);
  let at = 0;
  const items = Array.from({ length: count }, () => {
    const item = layout.read(ahead, at);
    at += sizeOf ? sizeOf(item) : size;
    return item;
  });
  return { items, buffer: viewOf(reader.bytes(at)) };
}

export function hex(size: number): Field<Hex> {
  return field({
    size,
    write(buffer, at, value) {
      if (value.length !== 2 * size || writeHex(buffer, at, value) !== size) {
        throw new RangeError(`expected ${size} bytes in hexadecimal`);
      }
    },
    read: (buffer, at) => readHex(buffer, at, size),
  });
}

function writeUint(buffer: Uint8Array, at: number, size: number, value: number): void {
  let rest = value;
  for (let place = at + size - 1; place >= at; place--) {
    buffer[place] = rest;
    rest = Math.floor(rest / 256);
  }
  if (rest > 0 || rest < 0) throw new RangeError(`${value} is out of range for ${size} bytes`);
}

function readUint(buffer: Uint8Array, at: number, size: number): number {
  if (at + size > buffer.length) throw new RangeError("the bytes end too soon");
  let value = 0;
  for (let place = at; place < at + size; place++) value = 256 * value + buffer[place];
  return value;
}

/** Big-endian, of up to six bytes. */
export function uint(size: number): Field<number> {
  return field({
    size,
    write: (buffer, at, value) => writeUint(buffer, at, size, value),
    read: (buffer, at) => readUint(buffer, at, size),
  });
}

function int128(signed: boolean): Field<bigint> {
  return field({
    size: 16,
    write(buffer, at, value) {
      if (value >= 0n && value <= MAX_SMALL_AMOUNT) {
        for (let place = at; place < at + 10; place++) buffer[place] = 0;
        writeUint(buffer, at + 10, 6, Number(value));
        return;
      }
      if (value !== (signed ? BigInt.asIntN(128, value) : BigInt.asUintN(128, value))) {
        throw new RangeError(`${value} is out of range for 16 bytes`);
      }
      writeHex(buffer, at, BigInt.asUintN(128, value).toString(16).padStart(32, "0"));
    },
    read(buffer, at) {
      const low = readUint(buffer, at + 10, 6);
      if (readUint(buffer, at, 10) === 0) return BigInt(low);
      const value = BigInt(`0x${readHex(buffer, at, 16)}`);
      return signed ? BigInt.asIntN(128, value) : value;
    },
  });
}

export function oneOf<const T>(...choices: T[]): Field<T> {
  return field({
    size: 1,
    write: (buffer, at, value) => writeUint(buffer, at, 1, choices.indexOf(value)),
    read(buffer, at) {
      if (buffer[at] >= choices.length) throw new RangeError(`unknown variant ${buffer[at]}`);
      return choices[buffer[at]];
    },
  });
}

export const U16 = uint(2);
export const U32 = uint(4);
export const AMOUNT = int128(false);
export const SIGNED_AMOUNT = int128(true);
export const FLAG = oneOf(false, true);
export const HASH = hex(32);
export const ADDRESS = hex(ADDRESS_BYTES);
export const FLOAT = field<number>({
  size: 8,
  write(buffer, at, value) {
    FLOAT_VIEW.setFloat64(0, notNaN(value));
    for (let place = 0; place < 8; place++) buffer[at + place] = FLOAT_VIEW.getUint8(place);
  },
  read(buffer, at) {
    for (let place = 0; place < 8; place++) FLOAT_VIEW.setUint8(place, buffer[at + place]);
    return notNaN(FLOAT_VIEW.getFloat64(0));
  },
});

/** NaN has many bit patterns, and machines differ on which they write. */
function notNaN(value: number): number {
  if (Number.isNaN(value)) throw new RangeError("expected a number, not NaN");
  return value;
}

export type Fields<T> = { readonly [Name in keyof T]: Field<T[Name]> };

/** The fields end to end. `complete` adds to a decoded record whatever follows from its fields. */
export function record<Stored, T extends Stored = Stored>(
  fields: Fields<Stored>,
  complete = (stored: Stored) => stored as T,
): Field<T> {
  let size = 0;
  const parts = (Object.keys(fields) as (keyof Stored)[]).map((name) => {
    size += fields[name].size;
    return { name, layout: fields[name], offset: size - fields[name].size };
  });
  return field<T>({
    size,
    write(buffer, at, value) {
      for (const { name, layout, offset } of parts) layout.write(buffer, at + offset, value[name]);
    },
    read(buffer, at) {
      const stored = {} as Stored;
      for (const { name, layout, offset } of parts) stored[name] = layout.read(buffer, at + offset);
      return complete(stored);
    },
  });
}

export type List<T> = P.CoderType<readonly T[]> & {
  /** Each item's encoding. */
  encodeEach(items: readonly T[]): Uint8Array[];
};

/** A 32-bit count, then the items. */
export function list<T>(item: Field<T>, maxCount: number): List<T> {
  const checked = countUpTo(maxCount);
  const { size, sizeOf = () => size } = item;
  const remembered = new WeakMap<readonly T[], Uint8Array>();
  const joined = (items: readonly T[]) => {
    const known = remembered.get(items);
    if (known) return known;
    const buffer = allocate(items.reduce((total, each) => total + sizeOf(each), 0));
    let at = 0;
    for (const each of items) {
      item.write(buffer, at, each);
      at += sizeOf(each);
    }
    return remember(items, buffer);
  };
  // A block's long lists are hashed, sent and saved twice. Freezing one keeps its remembered bytes true.
  const remember = (items: readonly T[], buffer: Uint8Array) => {
    if (items.length >= MIN_REMEMBERED_ITEMS) remembered.set(Object.freeze(items), buffer);
    return buffer;
  };
  const coder = P.wrap<readonly T[]>({
    encodeStream(writer, items) {
      checked.encodeStream(writer, items.length);
      writer.bytes(joined(items));
    },
    decodeStream(reader) {
      const { items, buffer } = readItems(reader, item, checked.decodeStream(reader));
      remember(items, buffer);
      return items;
    },
  });
  const encodeEach = (items: readonly T[]) => {
    const buffer = joined(items);
    let end = 0;
    return items.map((each) => {
      const start = end;
      end += sizeOf(each);
      return buffer.subarray(start, end);
    });
  };
  return { ...coder, encodeEach };
}

/** The same, for items that are not fields. */
export function variableList<T>(item: P.CoderType<T>, maxCount: number): P.CoderType<readonly T[]> {
  return P.apply(P.array(countUpTo(maxCount), item), {
    encode: (items: T[]): readonly T[] => items,
    decode: (items: readonly T[]) => [...items],
  });
}

export function countUpTo(maxCount: number): P.CoderType<number> {
  return P.validate(P.U32BE, (count) => {
    if (count > maxCount) throw new RangeError(`${count} items are more than the limit of ${maxCount}`);
    return count;
  });
}

/** Printable ASCII only, which has one encoding and is safe to log. */
export const TEXT: P.CoderType<string> = P.validate(
  P.apply(P.bytes(P.U8), {
    encode: (bytes: Uint8Array) => String.fromCharCode(...bytes),
    decode: (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
  }),
  (text) => {
    if (!/^[ -~]*$/.test(text)) throw new RangeError("expected printable ASCII");
    return text;
  },
);

/** An older form, which lacks some fields. They read back as these values. */
export function implying<Stored extends object, Implied extends object>(
  coder: P.CoderType<Stored>,
  implied: Implied,
): P.CoderType<Stored & Implied> {
  return P.apply(coder, {
    encode: (stored: Stored) => ({ ...stored, ...implied }),
    decode: (value: Stored & Implied): Stored => value,
  });
}
