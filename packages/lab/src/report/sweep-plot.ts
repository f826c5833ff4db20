import * as Plot from "@observablehq/plot";
import type { SweepRow } from "../sweep/run.ts";
import type { Column } from "./columns.ts";
import { ACCENT, axisLabel, bound, LETTER_WIDTH, MUTED, STYLE, shortNumber, tickFormat, WIDTH } from "./plots.ts";

const MOST_ACROSS = 3;
const MARGINS = { marginTop: 44, marginRight: 10, marginBottom: 38, marginLeft: 46 };

/**
 * One measure along one swept option. Many rules give the very same line, which no choice of colours could tell apart.
 * So each has a panel, on shared scales, with its confidence interval as a band and the other rules in grey.
 */
export function sweepPlot(
  document: Document,
  rows: readonly SweepRow[],
  column: Column,
  axis: string,
  names: readonly string[],
) {
  const x = (row: SweepRow) => row.setting[axis] ?? row.bidders;
  const values = [...new Set(rows.map(x))];
  const numbers = values.filter((value) => typeof value === "number");
  const isWide = Math.min(...numbers) > 0 && Math.max(...numbers) >= 16 * Math.min(...numbers);
  const scale: Plot.ScaleOptions =
    numbers.length === 0
      ? { type: "point", domain: values }
      : {
          type: isWide ? "log" : "linear",
          ticks: [Math.min(...numbers), Math.max(...numbers)],
          tickFormat: shortNumber,
          inset: 10,
        };
  const labelWidth = LETTER_WIDTH * (numbers.length === 0 ? values.join("  ").length : 1);
  const across = Math.max(Math.min(MOST_ACROSS, names.length, Math.floor(WIDTH / (labelWidth + 40))), 1);
  const down = Math.ceil(names.length / across);
  const panel = {
    fx: ({ name }: { name: string }) => names.indexOf(name) % across,
    fy: ({ name }: { name: string }) => Math.floor(names.indexOf(name) / across),
  };
  const ordered = rows.toSorted((a, b) => Number(x(a)) - Number(x(b)) || 0);
  const points = ordered.map((row) => ({ name: row.name, rule: row.name, x: x(row), y: row[column.measure] }));
  const backdrop = names.flatMap((name) => points.map((point) => ({ ...point, name })));
  const line = { ...panel, x: "x", y: "y", z: "rule" };
  return Plot.plot({
    document,
    ariaLabel: `${column.heading} under each rule, across the sweep`,
    style: STYLE,
    width: WIDTH,
    height: MARGINS.marginTop + MARGINS.marginBottom + Math.max(100 * down, 180),
    ...MARGINS,
    fx: { axis: null, padding: 0.08 },
    fy: { axis: null, paddingInner: 0.28, paddingOuter: 0 },
    x: { ...scale, label: axis, labelAnchor: "center", labelArrow: false },
    y: {
      label: axisLabel(column, rows[0]),
      labelAnchor: "top",
      labelArrow: false,
      grid: true,
      zero: true,
      nice: true,
      ticks: 3,
      tickFormat: tickFormat(column),
    },
    marks: [
      Plot.line(backdrop, { ...line, stroke: MUTED, strokeOpacity: 0.35, strokeWidth: 1 }),
      Plot.areaY(ordered, { ...panel, x, y1: bound(column, -1), y2: bound(column, 1), fill: ACCENT, fillOpacity: 0.2 }),
      Plot.line(points, { ...line, stroke: ACCENT, strokeWidth: 2 }),
      Plot.dot(points, { ...line, fill: ACCENT, r: 2.5 }),
      Plot.text(
        names.map((name) => ({ name })),
        {
          ...panel,
          text: "name",
          frameAnchor: "top-left",
          dy: -16,
          fontSize: 11,
          fontWeight: 600,
          lineWidth: WIDTH / across / 12,
          textOverflow: "ellipsis-middle",
        },
      ),
    ],
  });
}
