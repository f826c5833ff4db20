import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { formatAddress, InvalidAddressError, parseAddress } from "./address.ts";
import { commitTo } from "./commitment.ts";
import { keyPairOf } from "./keys.ts";
import { keysFromMnemonic } from "./mnemonic.ts";

const tagged = (tag, hex) => createHash("sha256").update(`softbid/${tag}\0`).update(hex, "hex").digest("hex");
const GENERATOR = "0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
const one = keyPairOf(`0x${"1".padStart(64, "0")}\n`);

test("an address is the start of the key's tagged hash", () => {
  expect(one.publicKey).toBe(GENERATOR);
  expect(one.address).toBe(tagged("address", GENERATOR).slice(0, 40));
});

test("an address reads back in either case, and any one typo is caught", () => {
  const text = formatAddress(one.address);
  expect([parseAddress(text), parseAddress(text.toUpperCase())]).toEqual([one.address, one.address]);
  for (let at = 0; at < text.length; at++) {
    const typo = text.slice(0, at) + (text[at] === "q" ? "p" : "q") + text.slice(at + 1);
    expect(() => parseAddress(typo)).toThrow(InvalidAddressError);
  }
});

test.each(["", "00".repeat(32), "ff".repeat(32), "zz".repeat(32)])("%j is not a secret key", (text) => {
  expect(() => keyPairOf(text)).toThrow(/64 hex digits/);
});

test("a mnemonic gives the keys that anvil prints for it", () => {
  const [first] = keysFromMnemonic(`${"Test  ".repeat(11)}junk`, 1);
  expect(first.secretKey).toBe("ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80");
  expect(() => keysFromMnemonic("test ".repeat(12), 1)).toThrow(/BIP-39/);
});

test("a commitment covers the chain, sender, nonce, payload and salt", () => {
  const [genesis, salt] = ["11".repeat(32), "22".repeat(32)];
  expect(commitTo(genesis, one.address, 258, Uint8Array.of(7), salt)).toBe(
    tagged("commitment", `${genesis}${one.address}0000010207${salt}`),
  );
});
