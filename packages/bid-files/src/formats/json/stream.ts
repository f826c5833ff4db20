import { checkDepth, checkHeld } from "../../limits.ts";
import { ContentError } from "../../messages.ts";
import type { Stage } from "../decode.ts";
import { type JsonDocument, type JsonObject, parseDocument } from "./document.ts";

/** A smaller value, such as a block of a real chain, is parsed whole. */
export const LARGE_VALUE_BYTES = 4e6;
const PREVIEW_LENGTH = 500;

/** Takes a large list or object in parts. The file itself is one, whose parts are its documents. */
export interface Container {
  /** Some of the members, as a list or object of their own. */
  part(document: JsonDocument): void;
  /** For a member that is large too, of which `preview` is the start. Undefined to get it whole, as a part. */
  open(key: string | undefined, preview: string, line: number): Container | undefined;
  close(): void;
}

interface Frame {
  readonly container: Container;
  readonly brackets: "" | "[]" | "{}";
}

/** Cuts JSON of any size and layout into pieces that `JSON.parse` can take, which is far quicker than a parser of tokens. */
export class JsonStream implements Stage<string> {
  readonly #largeBytes: number;
  readonly #outer: Frame[] = [];
  #frame: Frame;
  #scanner = new JsonScanner(1);
  /** The text since the last cut, and the line on which it starts. */
  #held: string[] = [];
  #heldBytes = 0;
  #heldLine = 1;
  #depth = 0;
  /** A member that was taken in parts leaves its comma behind. */
  #followsLarge = false;
  /** The opening bracket of the member in hand, until that has been offered to the container. */
  #member: { offset: number; line: number } | undefined;

  constructor(file: Container, largeBytes = LARGE_VALUE_BYTES) {
    this.#frame = { container: file, brackets: "" };
    this.#largeBytes = largeBytes;
  }

  write(text: string): void {
    let start = 0;
    let comma: { at: number; line: number } | undefined;
    const cut = (end: number, next: number, line: number) => {
      this.#flush(text.slice(start, end), line);
      if (this.#member) this.#member.offset -= next - start;
      [start, comma] = [next, undefined];
    };
    for (let at = this.#scanner.next(text, 0); at >= 0; at = this.#scanner.next(text, at + 1)) {
      const { line } = this.#scanner;
      const symbol = text[at];
      if (symbol === "[" || symbol === "{") {
        if (this.#depth++ === 0) this.#member = { offset: this.#heldBytes + at - start, line };
      } else if (this.#depth > 0) {
        if (symbol === "," || --this.#depth > 0) continue;
        this.#member = undefined;
        if (this.#outer.length === 0) cut(at + 1, at + 1, line);
      } else if (symbol === ",") {
        if (this.#outer.length === 0 || this.#followsLarge) cut(at, at + 1, line);
        else comma = { at, line };
        this.#followsLarge = false;
      } else {
        cut(at, at + 1, line);
        this.#close(symbol, line);
      }
    }
    if (comma) cut(comma.at, comma.at + 1, comma.line);
    this.#held.push(text.slice(start));
    this.#heldBytes += text.length - start;
    checkHeld("a value that must be read whole", this.#heldBytes, this.#heldLine);
    if (this.#member && this.#heldBytes > this.#largeBytes) this.#offer(this.#member);
  }

  end(): void {
    if (this.#outer.length === 0) this.#flush("", 0);
    else throw new ContentError("the JSON ends too soon. Correct it, or export the file again.", this.#scanner.line);
  }

  #flush(last: string, nextLine: number): void {
    const members = this.#held.join("") + last;
    const [open = "", close = ""] = this.#frame.brackets;
    if (members.trim() !== "") this.#frame.container.part(parseDocument(open + members + close, this.#heldLine));
    if (this.#member) this.#member.offset -= this.#heldBytes;
    [this.#held, this.#heldBytes, this.#heldLine] = [[], 0, nextLine];
  }

  #close(bracket: string, line: number): void {
    if (bracket !== this.#frame.brackets[1]) {
      throw new ContentError(`the JSON is not valid at ${bracket}. Correct it, or export the file again.`, line);
    }
    this.#frame.container.close();
    this.#followsLarge = true;
    this.#frame = this.#outer.pop() as Frame;
  }

  /** If the container takes the member in parts, its text so far is scanned again, one level further in. */
  #offer({ offset, line }: { offset: number; line: number }): void {
    const text = this.#held.join("");
    const [open = "", close = ""] = this.#frame.brackets;
    const { value } = parseDocument(`${open}${text.slice(0, offset)}0${close}`, this.#heldLine);
    const key = open === "{" ? Object.keys(value as JsonObject)[0] : undefined;
    const container = this.#frame.container.open(key, text.slice(offset, offset + PREVIEW_LENGTH), line);
    this.#member = undefined;
    if (!container) return;
    checkDepth(this.#outer.push(this.#frame));
    this.#frame = { container, brackets: text[offset] === "[" ? "[]" : "{}" };
    this.#scanner = new JsonScanner(line);
    [this.#held, this.#heldBytes, this.#heldLine, this.#depth] = [[], 0, line, 0];
    this.write(text.slice(offset + 1));
  }
}

const STRING_STOP = /["\\\n]/g;

type Mode = "code" | "string" | "escape" | "slash" | "lineComment" | "blockComment" | "blockStar";

/** Finds JSON's brackets and commas, outside strings and comments, in text that comes a piece at a time. */
class JsonScanner {
  line: number;
  #mode: Mode = "code";

  constructor(line: number) {
    this.line = line;
  }

  /** Where the next one is, or -1 at the end of the piece. */
  next(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      if (this.#mode === "string") {
        STRING_STOP.lastIndex = at;
        if (!STRING_STOP.test(text)) return -1;
        at = STRING_STOP.lastIndex - 1;
      }
      const character = text[at];
      if (character === " " && this.#mode === "code") continue;
      if (character === "\n") this.line++;
      if (this.#mode !== "code") this.#mode = modeAfter(this.#mode, character);
      else if (character === '"') this.#mode = "string";
      else if (character === "/") this.#mode = "slash";
      else if (character === "," || character === "{" || character === "}" || character === "[" || character === "]")
        return at;
    }
    return -1;
  }
}

function modeAfter(mode: Exclude<Mode, "code">, character: string): Mode {
  switch (mode) {
    case "string":
      // A line end inside a string is an error, which the parser will report.
      return character === "\\" ? "escape" : "code";
    case "escape":
      return "string";
    case "slash":
      if (character === "/") return "lineComment";
      return character === "*" ? "blockComment" : "code";
    case "lineComment":
      return character === "\n" ? "code" : mode;
    default:
      if (character === "/" && mode === "blockStar") return "code";
      return character === "*" ? "blockStar" : "blockComment";
  }
}
