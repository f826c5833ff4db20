import { expect, test } from "vitest";
import { AMOUNT, list, SIGNED_AMOUNT, U16 } from "./fields.ts";

test("an amount is 16 bytes of two's complement, on both sides of every power of two", () => {
  const edges = Array.from({ length: 127 }, (_, bits) => 2n ** BigInt(bits)).flatMap((power) => [power - 1n, power]);
  const cases = [
    ...edges.map((value) => [AMOUNT, value]),
    ...edges.flatMap((value) => [
      [SIGNED_AMOUNT, value],
      [SIGNED_AMOUNT, -value],
    ]),
  ];
  for (const [coder, value] of cases) {
    const digits = (value < 0n ? 2n ** 128n + value : value).toString(16).padStart(32, "0");
    const dirty = Buffer.alloc(17, 0xaa);
    coder.write(dirty, 1, value);
    expect(dirty.toString("hex")).toBe(`aa${digits}`);
    expect(coder.read(dirty, 1)).toBe(value);
  }
  for (const outside of [-1n, 2n ** 128n]) expect(() => AMOUNT.encode(outside)).toThrow(RangeError);
});

test.each([3, 1000])("a list of %i has the same bytes however often it is encoded", (length) => {
  const coder = list(U16, 1000);
  const items = Array.from({ length }, (_, index) => index);
  const digits = items.map((item) => item.toString(16).padStart(4, "0"));
  const expected = Uint8Array.from(Buffer.from(length.toString(16).padStart(8, "0") + digits.join(""), "hex"));
  const decoded = coder.decode(expected.slice());
  for (const same of [items, items, decoded]) {
    // What a caller does with its copy must not reach the next.
    coder.encode(same).fill(0);
    expect(coder.encode(same)).toEqual(expected);
    expect(coder.encodeEach(same).map((bytes) => bytes.toString("hex"))).toEqual(digits);
  }
});

test("a list whose bytes are remembered cannot be changed", () => {
  const items = Array(1000).fill(7);
  list(U16, 1000).encode(items);
  expect(() => items.pop()).toThrow(TypeError);
});
