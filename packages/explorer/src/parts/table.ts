import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";

export interface Column<Row> {
  readonly label: string;
  readonly cell: (row: Row) => unknown;
  readonly numeric?: boolean;
  /** Left out on a narrow screen. */
  readonly minor?: boolean;
  /** A second line for a narrow screen, in place of a minor column that must not be lost. */
  readonly beneath?: (row: Row) => string | false;
}

interface Table<Row> {
  readonly rows: readonly Row[];
  /** Keeps a row's focus as new rows push it down. */
  readonly key: (row: Row) => unknown;
  readonly columns: readonly Column<Row>[];
  readonly empty: string;
}

export function table<Row>({ rows, key, columns, empty }: Table<Row>) {
  if (rows.length === 0) return html`<p class="empty">${empty}</p>`;
  const styles = columns.map(({ numeric, minor }) => `${numeric ? "numeric" : ""} ${minor ? "minor" : ""}`);
  const line = (row: Row) =>
    html`<tr>${columns.map(({ cell, beneath }, at) => html`<td class=${styles[at]} data-beneath=${beneath?.(row) || nothing}>${cell(row)}</td>`)}</tr>`;
  return html`
    <div class="scroller">
      <table>
        <thead><tr>${columns.map(({ label }, at) => html`<th scope="col" class=${styles[at]}>${label}</th>`)}</tr></thead>
        <tbody>${repeat(rows, key, line)}</tbody>
      </table>
    </div>`;
}
