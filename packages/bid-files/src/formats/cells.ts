/** A delimiter, where a space stands for any run of spaces and the empty string for a single column. */
export type Separator = string;

/** A row's cells so far, and the text of the last one if its quote is still open. */
export interface Cells {
  readonly cells: string[];
  readonly unclosed?: string;
}

const TRAILING_SEPARATORS = /[,;]{1,100}\s?$/;

/** Spreadsheets keep a number as text by writing `="12"` or `'12`. */
export function cleanCell(cell: string): string {
  const text = cell.trim();
  const mayBeWrapped = text[0] === '"' || text[0] === "'" || text[0] === "=";
  return mayBeWrapped ? text.replace(/^=?"(.*)"$|^'(.*?)'?$/s, "$1$2").trim() : text;
}

/** For a line on its own, such as a title, which may open a quote that it never closes. */
export function splitLine(line: string, separator: Separator): string[] {
  const { cells, unclosed } = splitRow(line, separator);
  return unclosed === undefined ? cells.map(cleanCell) : [];
}

/** The cells are not cleaned, since few are ever used. `above` is the row so far, if a quote left it open. */
export function splitRow(line: string, separator: Separator, above?: Cells): Cells {
  if (separator === "") return { cells: [line.replace(TRAILING_SEPARATORS, "")] };
  if (separator === " ") return { cells: line.trim().split(/\s+/) };
  if (!above && !line.includes('"')) return { cells: line.split(separator) };
  return splitQuoted(line, separator, above?.cells ?? [], above && `${above.unclosed}\n`);
}

/** RFC 4180, except that spaces may come before a quote, and a quote in the middle of a cell is only text. */
function splitQuoted(line: string, separator: string, cells: string[], unclosed?: string): Cells {
  let quoted = unclosed;
  for (let at = 0; ; ) {
    if (quoted === undefined) {
      while (line[at] !== separator && (line[at] === " " || line[at] === "\t")) at++;
      if (line[at] === '"') {
        quoted = "";
        at++;
      }
    }
    while (quoted !== undefined) {
      const quote = line.indexOf('"', at);
      if (quote < 0) return { cells, unclosed: quoted + line.slice(at) };
      const isDoubled = line[quote + 1] === '"';
      quoted += line.slice(at, isDoubled ? quote + 1 : quote);
      at = quote + (isDoubled ? 2 : 1);
      if (!isDoubled) break;
    }
    const end = line.indexOf(separator, at);
    const rest = line.slice(at, end < 0 ? line.length : end);
    if (quoted === undefined) cells.push(rest);
    else cells.push(rest === "" ? quoted : `"${quoted}"${rest}`);
    if (end < 0) return { cells };
    quoted = undefined;
    at = end + 1;
  }
}
