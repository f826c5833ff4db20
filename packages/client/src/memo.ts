/** A memo is bytes on the chain, and text to people. Its sender may be anyone. */

/** These would steer a terminal, break a line, reorder what follows or hide. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

export const memoBytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
export const memoTextOf = (bytes: Uint8Array): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** Spells each such character as JSON would, so that it is safe to show, and JSON text keeps its meaning. */
export function printable(text: string): string {
  const spelt = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(UNPRINTABLE, (character) => character.split("").map(spelt).join(""));
}
