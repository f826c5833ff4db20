import { isAscii } from "node:buffer";
import { TextDecoder } from "node:util";
import { narrowDigits } from "../columns/values.ts";
import { checkHeld } from "../limits.ts";
import { ContentError } from "../messages.ts";

/** The first piece must be this long, unless the file is shorter. */
export const SAMPLE_BYTES = 1024;
const MARKDOWN_FENCE = /^```\w*$/gm;
/** What the next piece may complete: a line end, a short line such as a fence, or the Ctrl-Z that DOS tools end with. */
const UNFINISHED = /(?:\r\r?|(?<=^|[\r\n])[^\r\n]{1,30}\r{0,2}|\cZ)$/;
const LONGEST_UNFINISHED = 33;

/** Passes on the text, with no byte-order mark and with `\n` ending every line. */
export function decodeText(next: Stage<string>): Stage<Buffer> {
  let decoder: TextDecoder | undefined;
  let midCharacter = false;
  let held = "";

  function decode(bytes: Buffer, stream: boolean): string {
    decoder ??= new TextDecoder(detectUtf16(bytes) ?? "utf-8", { fatal: !detectUtf16(bytes) });
    if (!midCharacter && !decoder.encoding.startsWith("utf-16") && isAscii(bytes)) return bytes.toString("latin1");
    midCharacter = bytes[bytes.length - 1] > 0x7f;
    try {
      // Files that were joined end to end have a byte-order mark at each seam.
      return narrowDigits(decoder.decode(bytes, { stream }).replaceAll("\ufeff", ""));
    } catch {
      // Digits and separators are the same in every legacy code page, so a wrong guess changes no bid.
      decoder = new TextDecoder("windows-1252");
      return decoder.decode(bytes);
    }
  }

  function pass(text: string): void {
    if (text.includes("\0"))
      throw new ContentError("it holds NUL bytes, so is not text. Save it as CSV or JSON in UTF-8.");
    const lines = text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
    next.write(lines.includes("```") ? lines.replace(MARKDOWN_FENCE, "") : lines);
  }

  return {
    write(bytes) {
      const text = held + decode(bytes, true);
      held = UNFINISHED.exec(text.slice(-LONGEST_UNFINISHED))?.[0] ?? "";
      pass(text.slice(0, text.length - held.length));
    },
    end() {
      pass((held + decode(Buffer.alloc(0), false)).replace(/\cZ$/, ""));
      next.end();
    },
  };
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

/** A stage that takes its input a piece at a time. */
export interface Stage<Piece> {
  write(piece: Piece): void;
  end(): void;
}

/** Passes on each line, blank or not. */
export function splitLines(next: Stage<string>, maxLineBytes: number): Stage<string> {
  let unfinished = "";
  let lines = 0;
  return {
    write(text) {
      let start = 0;
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
        next.write(unfinished + text.slice(start, end));
        unfinished = "";
        start = end + 1;
        lines++;
      }
      unfinished += text.slice(start);
      checkHeld("the line", unfinished.length, lines + 1, maxLineBytes);
    },
    end() {
      if (unfinished !== "") next.write(unfinished);
      next.end();
    },
  };
}
