import { Buffer } from "node:buffer";
import { hash } from "node:crypto";
import { type Bytes, bytes as portable } from "./bytes.ts";

const viewOf = (bytes: Uint8Array) =>
  bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Under jsdom, `Uint8Array` is not Node's own, and so libraries refuse a `Buffer`. */
const isBufferWelcome = Buffer.alloc(0) instanceof Uint8Array;

export const bytes: Bytes = {
  allocate: isBufferWelcome ? Buffer.allocUnsafe : portable.allocate,
  viewOf: isBufferWelcome ? viewOf : portable.viewOf,
  readHex: (bytes, at, size) => viewOf(bytes).toString("hex", at, at + size),
  writeHex: (bytes, at, hex) => viewOf(bytes).write(hex, at, "hex"),
  digest: (message) => hash("sha256", message, "hex"),
};
