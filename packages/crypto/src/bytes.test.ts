import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes as portable } from "./bytes.ts";
import { bytes as ofNode } from "./node-bytes.ts";

const digits = fc.string({ unit: fc.constantFrom(..."0123456789abcdefABCDEFg "), maxLength: 20 });

test.each([
  ["portable", portable],
  ["Node's", ofNode],
])("the %s work on bytes agrees with Buffer and OpenSSL", (_, { readHex, writeHex, digest }) => {
  const property = fc.property(fc.uint8Array({ minLength: 4 }), fc.nat(4), digits, (given, at, text) => {
    const expected = Buffer.from(given);
    expect(writeHex(given, at, text)).toBe(expected.write(text, at, "hex"));
    expect(readHex(given, at, 6)).toBe(expected.toString("hex", at, at + 6));
    expect(digest(given)).toBe(createHash("sha256").update(expected).digest("hex"));
  });
  fc.assert(property, { seed: 1 });
});
