/** A fault in a file's content. The caller, which knows the file's name, adds it. */
export class ContentError extends Error {
  readonly line: number | undefined;
  /** What the format calls a line. */
  lineName = "line";

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 20;

/** A file's text may hold anything, so it reaches the terminal short and without control characters. */
export function printable(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return shown.replace(/\p{C}/gu, " ");
}

export function listNames(names: readonly string[]): string {
  return names.slice(0, LONGEST_LIST).map(printable).join(", ") + (names.length > LONGEST_LIST ? ", …" : "");
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}
