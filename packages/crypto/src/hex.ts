/** Lower-case hexadecimal with no prefix. Hashes, keys and signatures take this form so that `===` and `Map` work. */
export type Hex = string;

export function toHex(bytes: Uint8Array): Hex {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
}

/** Trusts its input. Check text from outside with `isHex` first. */
export function fromHex(hex: Hex): Buffer {
  return Buffer.from(hex, "hex");
}

export function isHex(text: string, byteLength: number): boolean {
  return text.length === 2 * byteLength && /^[0-9a-f]*$/.test(text);
}
