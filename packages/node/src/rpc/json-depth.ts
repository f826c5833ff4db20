const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** Works on the text, since parsing a few megabytes of brackets takes hundreds of megabytes. */
export function nestsDeeperThan(limit: number, json: Uint8Array): boolean {
  const bytes = Buffer.from(json.buffer, json.byteOffset, json.length);
  let depth = 0;
  for (let at = 0; at < bytes.length && depth <= limit; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) at = closingQuote(bytes, at);
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
  }
  return depth > limit;
}

/** Most of a large call is strings, and a Buffer's search crosses one far faster than a loop. */
function closingQuote(bytes: Buffer, opening: number): number {
  const next = bytes.indexOf(QUOTE, opening + 1);
  if (next < 0) return bytes.length;
  if (bytes[next - 1] !== BACKSLASH) return next;
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}
