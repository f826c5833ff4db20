import { bytes } from "#bytes";

export const { allocate, viewOf, readHex, writeHex } = bytes;

/** Lower-case hexadecimal with no prefix. Hashes, keys and signatures take this form so that `===` and `Map` work. */
export type Hex = string;

export function toHex(bytes: Uint8Array): Hex {
  return readHex(bytes, 0, bytes.length);
}

/** Trusts its input. Check text from outside with `isHex` first. */
export function fromHex(hex: Hex): Uint8Array {
  const bytes = allocate(hex.length >> 1);
  const written = writeHex(bytes, 0, hex);
  return written === bytes.length ? bytes : bytes.subarray(0, written);
}

export function isHex(text: string, byteLength: number): boolean {
  return text.length === 2 * byteLength && /^[0-9a-f]*$/.test(text);
}
