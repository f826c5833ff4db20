/** The work on bytes that any JavaScript can do. In Node, `#bytes` is node-bytes.ts, which does the same faster. */
import { sha256 as sha256Of } from "@noble/hashes/sha2.js";

const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const BYTE_OF = new Map(PAIRS.map((pair, byte) => [pair, byte]));

export interface Bytes {
  /** Its content is unspecified. */
  allocate(size: number): Uint8Array;
  /** The same memory, as `readHex` reads it fastest. */
  viewOf(bytes: Uint8Array): Uint8Array;
  readHex(bytes: Uint8Array, at: number, size: number): string;
  /** Returns how many bytes it wrote. It stops at the first pair that is not hexadecimal. */
  writeHex(bytes: Uint8Array, at: number, hex: string): number;
  /** SHA-256, in hex. */
  digest(bytes: Uint8Array): string;
}

export const bytes: Bytes = {
  allocate: (size) => new Uint8Array(size),
  viewOf: (bytes) => bytes,
  readHex: (bytes, at, size) => Array.from(bytes.subarray(at, at + size), (byte) => PAIRS[byte]).join(""),
  writeHex(bytes, at, hex) {
    let written = 0;
    for (; at + written < bytes.length; written++) {
      const byte = BYTE_OF.get(hex.slice(2 * written, 2 * written + 2).toLowerCase());
      if (byte === undefined) break;
      bytes[at + written] = byte;
    }
    return written;
  },
  digest: (message) => bytes.readHex(sha256Of(message), 0, 32),
};
