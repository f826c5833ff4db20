import type { Comparison } from "../compare/result.ts";
import { describeTerms } from "../format.ts";
import type { Sweep, SweepRow } from "../sweep/run.ts";
import { FEE_COLUMNS, WAIT_COLUMNS } from "./columns.ts";
import { comparisonNotes, comparisonTables, comparisonTitle, comparisonWarnings } from "./comparison.ts";
import { barPlot, type Series, strategyPlot, timePlot } from "./plots.ts";
import { Sheet } from "./sheet.ts";
import { describeSetting, sweepColumns, sweepNotes, sweepTable, sweepTitle, sweepWarnings } from "./sweep.ts";
import { sweepPlot } from "./sweep-plot.ts";

const MAX_PANELS = 12;

const FEE: Series = {
  field: "fee",
  label: "Fee per slot",
  note: "What the winners paid, on average. A gap is an auction that nobody won.",
};
const OVER_TIME: readonly Series[] = [
  { field: "meanWait", label: "Mean wait", note: "How many auctions the winners had lost, on average." },
  { field: "backlog", label: "Backlog", note: "The users left waiting after each auction." },
];

const leftOut = (skipped: Comparison["skipped"]) => [...new Set(skipped.map(({ reason }) => `Left out: ${reason}`))];

export function comparisonPage(comparison: Comparison): string {
  const { inputs, mechanisms, skipped, remarks } = comparison;
  const waits = inputs.patience > 0;
  const sheet = new Sheet();
  sheet.write("h1", "Fee rules compared");
  sheet.write("p", comparisonTitle(comparison));
  const [fees, ...others] = comparisonTables(comparison);
  sheet.table(fees);
  sheet.notes([...comparisonNotes(comparison), ...leftOut(skipped), ...remarks], comparisonWarnings(comparison));
  sheet.write("h2", waits ? "Who earns what, and who waits" : "Who earns what");
  sheet.write("p", "Revenue says nothing of who can cheat a rule. For that, run softbid audit.");
  const columns = waits ? [...FEE_COLUMNS, ...WAIT_COLUMNS] : FEE_COLUMNS;
  sheet.plots(
    "bars",
    columns.map((column) => [column.heading, barPlot(sheet.document, mechanisms, column, inputs)]),
  );
  if (mechanisms.some(({ strategy }) => strategy)) {
    sheet.write("h2", "What users learned to bid");
    sheet.write(
      "p",
      `The mean bid of a user of one slot${waits ? ", on arrival. A dashed line is its last bid, with no patience left" : ""}.`,
    );
    sheet.plots(
      "lines",
      mechanisms.map((result) => [result.name, strategyPlot(sheet.document, result, comparison)]),
      "Bids",
    );
  }
  for (const series of waits ? [FEE, ...OVER_TIME] : [FEE]) {
    sheet.write("h2", `${series.label} from auction to auction`);
    sheet.write("p", `${series.note}${inputs.shock === 1 ? "" : " The shock is shaded."}`);
    sheet.plots(
      "lines",
      mechanisms.map((result) => [result.name, timePlot(sheet.document, result, comparison, series)]),
      series.label,
    );
  }
  for (const table of others) sheet.table(table);
  const rows = mechanisms.map(({ name, terms }) => [name, describeTerms(terms) || "none"]);
  sheet.table({ caption: "Terms of the first auction", headings: ["Rule", "Terms"], rows });
  return sheet.toString();
}

/** The first swept option runs along the x axis, and each combination of the others has plots of its own. */
export function sweepPage(sweep: Sweep): string {
  const { swept, rows, skipped, remarks } = sweep;
  const axis = swept.find((name) => name !== "seed") ?? swept[0] ?? "bidders";
  const panels = new Map<string, SweepRow[]>();
  for (const row of rows) {
    const { [axis]: _, ...others } = row.setting;
    const title = describeSetting(others);
    panels
      .set(title, panels.get(title) ?? [])
      .get(title)
      ?.push(row);
  }
  const names = [...new Set(rows.map(({ name }) => name))];
  const sheet = new Sheet();
  sheet.write("h1", "Fee rules across a sweep");
  sheet.write("p", sweepTitle(sweep));
  sheet.write("p", "Each rule has a panel, with the others in grey. A band is a 95% interval.");
  for (const [title, panel] of [...panels].slice(0, MAX_PANELS)) {
    if (title) sheet.write("h2", title);
    sheet.plots(
      "bars",
      sweepColumns(sweep).map((column) => [column.heading, sweepPlot(sheet.document, panel, column, axis, names)]),
      title,
    );
  }
  if (panels.size > MAX_PANELS)
    sheet.write("p", `Only the first ${MAX_PANELS} of ${panels.size} combinations are plotted.`);
  sheet.notes([...sweepNotes(sweep), ...leftOut(skipped), ...remarks], sweepWarnings(sweep));
  sheet.table(sweepTable(sweep));
  return sheet.toString();
}
