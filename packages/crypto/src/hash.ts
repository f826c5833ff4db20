import { hash } from "node:crypto";
import type { Hex } from "./hex.ts";

export type HashPart = Hex | Uint8Array;

// Nearly every input is short, and allocating a buffer for it would cost more than hashing it.
const scratch = Buffer.alloc(512);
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
  const joined = scratchPrefixes[length] ?? Buffer.alloc(length);
  let offset = 0;
  // Neighbouring digits are decoded together, since each call into Node costs more than the decoding.
  let digits = "";
  for (const part of parts) {
    if (typeof part === "string") {
      digits += part;
      continue;
    }
    if (digits) offset += joined.write(digits, offset, "hex");
    digits = "";
    joined.set(part, offset);
    offset += part.length;
  }
  if (digits) offset += joined.write(digits, offset, "hex");
  if (offset !== length) throw new TypeError("a hash input is not hexadecimal");
  return hash("sha256", joined, "hex");
}

/** A hash function of its own for one kind of structure, so that no structure can pass for another. */
export function domainHasher(domain: string): (...parts: HashPart[]) => Hex {
  const tag = Buffer.from(`softbid/${domain}\0`, "ascii");
  return (...parts) => sha256(tag, ...parts);
}

export function uint32Hex(value: number): Hex {
  return value.toString(16).padStart(8, "0");
}
