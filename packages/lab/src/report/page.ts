import { parseHTML } from "linkedom";
import { COLUMNS, type Comparison, comparisonNotes, comparisonTable, comparisonTitle } from "./comparison.ts";
import { describeTerms } from "./format.ts";
import { barPlot, feePlot } from "./plots.ts";

const SHELL = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Softbid: fee rules compared</title>
<style>
:root { color-scheme: light dark; --accent: #1f6feb; --muted: #a9b4c2; --line: #8884; }
@media (prefers-color-scheme: dark) { :root { --accent: #58a6ff; --muted: #566170; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; }
h2 { margin: 2.2rem 0 0.3rem; font-size: 1.15rem; }
p { margin: 0.3rem 0; opacity: 0.8; }
.table { overflow-x: auto; margin: 1.2rem 0 0.8rem; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--line); text-align: right; }
th:nth-child(-n + 2), td:nth-child(-n + 2) { text-align: left; }
.bars, .lines { display: grid; gap: 1rem 2rem; margin-top: 0.8rem; }
.bars { grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); }
.lines { grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); }
figure { margin: 0; }
figcaption { font-weight: 600; }
</style>
</head>
<body></body>
</html>`;

/** One page that needs no script and no network. Text enters only as text nodes, so a name cannot become markup. */
export function comparisonPage(comparison: Comparison): string {
  const { mechanisms, skipped } = comparison;
  const { document } = parseHTML(SHELL);
  const element = (tag: string, children: string | readonly Node[], className?: string) => {
    const node = document.createElement(tag);
    if (className) node.className = className;
    node.append(...(typeof children === "string" ? [children] : children));
    return node;
  };
  const row = (cell: string, texts: readonly string[]) =>
    element(
      "tr",
      texts.map((text) => element(cell, text)),
    );
  const figure = (caption: string, plot: Node) => element("figure", [element("figcaption", caption), plot]);

  const { headings, rows } = comparisonTable(comparison);
  const table = element("table", [
    element("thead", [row("th", headings)]),
    element(
      "tbody",
      rows.map((cells) => row("td", cells)),
    ),
  ]);
  const notes = [...comparisonNotes(comparison), ...skipped.map(({ reason }) => `Left out: ${reason}`)];
  const bars = COLUMNS.map((column) => figure(column.heading, barPlot(document, mechanisms, column)));
  const lines = mechanisms.map((result) => figure(result.name, feePlot(document, result, mechanisms)));
  const terms = mechanisms.map((result) => row("td", [result.name, describeTerms(result.terms) || "none"]));

  document.body.append(
    element("h1", "Fee rules compared"),
    element("p", comparisonTitle(comparison)),
    element("div", [table], "table"),
    ...notes.map((text) => element("p", text)),
    element("h2", "Who earns what"),
    element("p", "Revenue says nothing of who can cheat a rule. For that, run softbid audit."),
    element("div", bars, "bars"),
    element("h2", "The fee from auction to auction"),
    element("p", "What a winner paid, on average. A gap is an auction that nobody won."),
    element("div", lines, "lines"),
    element("h2", "Terms of the first auction"),
    element("div", [element("table", terms)], "table"),
  );
  return document.toString();
}
