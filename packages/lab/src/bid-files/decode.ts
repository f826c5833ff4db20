import { ContentError } from "./entry.ts";

const BINARY_FORMATS = [
  { magic: "PK\x03\x04", fault: "a workbook or a zip archive. Save the sheet as CSV, or unpack the archive" },
  { magic: "\xd0\xcf\x11\xe0", fault: "an Excel workbook. Save the sheet as CSV" },
  { magic: "PAR1", fault: "a Parquet file. Export it as CSV or JSON Lines" },
  { magic: "Obj\x01", fault: "an Avro file. Export it as CSV or JSON Lines" },
];
const SAMPLE_BYTES = 1024;
const FULL_WIDTH = /[０-９．＋－]/g;
const MARKDOWN_FENCE = /^```\w*$/gm;

/** The text, with no byte-order mark and with `\n` ending every line. */
export function decodeText(bytes: Buffer): string {
  const format = BINARY_FORMATS.find(({ magic }) => bytes.toString("latin1", 0, magic.length) === magic);
  if (format) throw new ContentError(`this is ${format.fault}.`);
  const text = decode(bytes);
  if (text.includes("\0"))
    throw new ContentError("it holds NUL bytes, so is not text. Save it as CSV or JSON in UTF-8.");
  // Files that were joined end to end have a byte-order mark at each seam, and DOS tools end with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replaceAll("\ufeff", "")
    .replace(/\r\r?\n|\r/g, "\n")
    .replace(FULL_WIDTH, (character) => character.normalize("NFKC"))
    .replace(MARKDOWN_FENCE, "");
}

function decode(bytes: Buffer): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Digits and separators are the same in every legacy code page, so a wrong guess changes no bid.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function detectUtf16(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}
