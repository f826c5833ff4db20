const STRING_STOP = /["\\\n]/g;

type Mode = "code" | "string" | "escape" | "slash" | "lineComment" | "blockComment" | "blockStar";

/** Finds JSON's brackets and commas, outside strings and comments, in text that comes a piece at a time. */
export class JsonScanner {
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
