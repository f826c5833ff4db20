import { bytes } from "#bytes";
import { allocate, type Hex, viewOf, writeHex } from "./hex.ts";

export type HashPart = Hex | Uint8Array;

// Nearly every input is short, and allocating a buffer for it would cost more than hashing it.
const scratch = viewOf(new Uint8Array(512));
const scratchPrefixes = Array.from({ length: scratch.length + 1 }, (_, length) => scratch.subarray(0, length));

function byteLengthOf(part: HashPart): number {
  if (typeof part !== "string") return part.length;
  if (part.length % 2 === 1) throw new TypeError("a hash input is not hexadecimal bytes");
  return part.length >> 1;
}

/** SHA-256 of the parts, joined end to end. */
export function sha256(...parts: HashPart[]): Hex {
  let length = 0;
  for (const part of parts) length += byteLengthOf(part);
  const joined = scratchPrefixes[length] ?? allocate(length);
  let offset = 0;
  // Neighbouring digits are decoded together, since each call into Node costs more than the decoding.
  let digits = "";
  for (const part of parts) {
    if (typeof part === "string") {
      digits += part;
      continue;
    }
    if (digits) offset += writeHex(joined, offset, digits);
    digits = "";
    joined.set(part, offset);
    offset += part.length;
  }
  if (digits) offset += writeHex(joined, offset, digits);
  if (offset !== length) throw new TypeError("a hash input is not hexadecimal");
  return bytes.digest(joined);
}

/** A hash function of its own for one kind of structure, so that no structure can pass for another. */
export function domainHasher(domain: string): (...parts: HashPart[]) => Hex {
  const tag = Uint8Array.from(`softbid/${domain}\0`, (letter) => letter.charCodeAt(0));
  return (...parts) => sha256(tag, ...parts);
}

export function uint32Hex(value: number): Hex {
  return value.toString(16).padStart(8, "0");
}
