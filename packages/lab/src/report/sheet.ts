import { parseHTML } from "linkedom";
import type { Table } from "./columns.ts";

const SHELL = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Softbid: fee rules compared</title>
<style>
:root { color-scheme: light dark; --line: #8884; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; }
h2 { margin: 2.2rem 0 0.3rem; font-size: 1.15rem; }
p { margin: 0.3rem 0; opacity: 0.8; }
.table { overflow-x: auto; margin: 1.2rem 0 0.8rem; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--line); text-align: right; }
.text, caption { text-align: left; }
caption { font-weight: 600; padding: 0 0.6rem; }
.warning { opacity: 1; border-left: 3px solid #d9822b; padding-left: 0.6rem; }
.bars, .lines { display: grid; gap: 1rem 2rem; margin-top: 0.8rem; }
.bars { grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); }
.lines { grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); }
figure { margin: 0; }
figcaption { font-weight: 600; }
figcaption a { font-weight: 400; font-size: 0.8rem; margin-left: 0.6rem; }
</style>
</head>
<body></body>
</html>`;

/** One page that needs no script and no network. Text enters only as text nodes, so a name cannot become markup. */
export class Sheet {
  readonly document: Document = parseHTML(SHELL).document;

  #element(tag: string, children: readonly (string | Node)[], className?: string): HTMLElement {
    const node = this.document.createElement(tag);
    if (className) node.className = className;
    for (const child of children) node.append(child);
    return node;
  }

  write(tag: "h1" | "h2" | "p", text: string, className?: string): void {
    this.document.body.append(this.#element(tag, [text], className));
  }

  notes(notes: readonly string[], warnings: readonly string[]): void {
    for (const text of warnings) this.write("p", `Warning: ${text}`, "warning");
    for (const text of notes) this.write("p", text);
  }

  table({ caption, headings, rows }: Table): void {
    const isText = headings.map((_, column) => rows.some((cells) => /\p{L}/u.test(cells[column])));
    const row = (tag: string, cells: readonly string[]) =>
      this.#element(
        "tr",
        cells.map((text, column) => this.#element(tag, [text], isText[column] ? "text" : undefined)),
      );
    const table = this.#element("table", [
      ...(caption ? [this.#element("caption", [caption])] : []),
      this.#element("thead", [row("th", headings)]),
      this.#element(
        "tbody",
        rows.map((cells) => row("td", cells)),
      ),
    ]);
    this.document.body.append(this.#element("div", [table], "table"));
  }

  /** Each plot comes with a link that holds it as a file, so that saving it needs no script. */
  plots(layout: "bars" | "lines", plots: readonly (readonly [caption: string, plot: Element])[], topic = ""): void {
    const figures = plots.map(([caption, plot]) => {
      plot.setAttribute("xmlns", "http://www.w3.org/2000/svg");
      const link = this.#element("a", ["Save as SVG"]);
      link.setAttribute(
        "download",
        `${
          `${topic} ${caption}`
            .toLowerCase()
            .match(/[a-z\d]+/g)
            ?.join("-") ?? "plot"
        }.svg`,
      );
      link.setAttribute("href", `data:image/svg+xml;base64,${Buffer.from(plot.outerHTML).toString("base64")}`);
      return this.#element("figure", [this.#element("figcaption", [caption, link]), plot]);
    });
    this.document.body.append(this.#element("div", figures, layout));
  }

  toString(): string {
    return this.document.toString();
  }
}
