import { colors } from "./output.ts";

const NUMERIC = /^[-+−±<>]?[\d.,]+(e[+-]?\d+)?%?( ± \S+)?$|^-?$/;

/** Columns of numbers line up on the right, and all others on the left. */
export function formatTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = headings.map((heading, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row[column].length), heading.length),
    numeric: rows.every((row) => NUMERIC.test(row[column])),
  }));
  const formatRow = (row: readonly string[]) =>
    columns
      .map(({ width, numeric }, column) => (numeric ? row[column].padStart(width) : row[column].padEnd(width)))
      .join("  ")
      .trimEnd();
  return [colors.bold(formatRow(headings)), ...rows.map(formatRow)].join("\n");
}

export function formatFields(fields: Readonly<Record<string, string>>): string {
  const width = Math.max(...Object.keys(fields).map((label) => label.length));
  return Object.entries(fields)
    .map(([label, value]) => `${colors.dim(label.padEnd(width))}  ${value}`)
    .join("\n");
}
