/** A fault in a file's content. The caller, which knows the file's name, adds it. */
export class ContentError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** A fault in one row, which the rest of the file can do without. */
export function badRow(fault: string, line?: number, remedy = "Correct it"): ContentError {
  return new ContentError(`${fault}. ${remedy}, or pass --skip-bad-rows.`, line);
}

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 20;

/** A file's text may hold anything, so it reaches the terminal short and without control characters. */
export function printable(text: string, longest = LONGEST_QUOTE): string {
  const shown = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return shown.replace(/\p{C}/gu, " ");
}

export function listNames(names: readonly string[]): string {
  return (
    names
      .slice(0, LONGEST_LIST)
      .map((name) => printable(name))
      .join(", ") + (names.length > LONGEST_LIST ? ", …" : "")
  );
}

export const grouped = (amount: number): string => amount.toLocaleString("en-US");

export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}
