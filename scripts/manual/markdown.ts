export const code = (text: string): string => `\`${text}\``;
export const grouped = (whole: number | bigint): string => whole.toLocaleString("en-US");

/** Text from the source, such as a flag's help, in which `<`, `*` and `$` mean only themselves. */
export const literal = (text: string): string =>
  text.replace(/[<*$]/g, "\\$&").replace(/(?<![\w`])--[a-z][a-z-]*/g, code);

/** A heading that ends in a colon aligns its column to the right. */
export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  const rule = `|${headings.map((heading) => (heading.endsWith(":") ? "--:" : "---")).join("|")}|`;
  return [line(headings.map((heading) => heading.replace(/:$/, ""))), rule, ...rows.map(line)].join("\n");
}

/** What a person wrote in one column of a table, by the name in each row's first cell. */
export function writtenCells(markdown: string, column: number): Map<string, string> {
  const rows = markdown.split("\n").map((line) => line.split(/(?<!\\)\|/).slice(1));
  return new Map(rows.map((cells) => [cells[0]?.replace(/[` ]/g, "") ?? "", cells[column]?.trim() ?? ""]));
}
