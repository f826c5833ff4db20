import * as Plot from "@observablehq/plot";
import type { SweepRow } from "../sweep/run.ts";
import type { Column } from "./columns.ts";
import { axisLabel, bound, LETTER_WIDTH, STYLE, shortNumber, tickFormat, WIDTH } from "./plots.ts";

const COLOURS = ["#4269d0", "#e0a010", "#ff725c", "#3ca951", "#a463f2", "#ff8ab7", "#2bb5c9", "#9c6b4e"];
const DASHES = ["none", "6 3", "2 3"];
const LEGEND_LINE = 15;
const MOST_TICKS = 8;
const STROKE: Plot.VectorShapeImplementation = {
  draw(path, length) {
    path.moveTo(0, 0);
    path.lineTo(0, -length);
  },
};

/** A line for each rule along one swept option, in a band of its confidence interval. */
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
          ticks: numbers.length <= MOST_TICKS ? numbers : 5,
          tickFormat: shortNumber,
          inset: 6,
        };
  const marks = names.flatMap((name, index) => {
    const own = rows.filter((row) => row.name === name).sort((a, b) => Number(x(a)) - Number(x(b)) || 0);
    const colour = COLOURS[index % COLOURS.length];
    const line = { stroke: colour, strokeDasharray: DASHES[Math.floor(index / COLOURS.length) % DASHES.length] };
    const key = { frameAnchor: "top-right", dy: LEGEND_LINE * index + 6 } as const;
    return [
      Plot.areaY(own, { x, y1: bound(column, -1), y2: bound(column, 1), fill: colour, fillOpacity: 0.2 }),
      Plot.line(own, { x, y: column.measure, ...line }),
      Plot.dot(own, { x, y: column.measure, fill: colour, r: 2 }),
      Plot.vector([0], { ...key, ...line, dx: 8, length: 18, rotate: 90, anchor: "start", shape: STROKE }),
      Plot.text([name], { ...key, dx: 30, textAnchor: "start", lineAnchor: "middle", fontSize: 11 }),
    ];
  });
  return Plot.plot({
    document,
    ariaLabel: `${column.heading} under each rule, across the sweep`,
    style: STYLE,
    width: WIDTH,
    height: Math.max(280, 70 + LEGEND_LINE * names.length),
    marginTop: 26,
    marginLeft: 46,
    marginBottom: 38,
    marginRight: Math.min(30 + LETTER_WIDTH * Math.max(...names.map(({ length }) => length)), WIDTH / 2),
    x: { ...scale, label: axis, labelAnchor: "center", labelArrow: false },
    y: {
      label: axisLabel(column, rows[0]),
      labelArrow: false,
      grid: true,
      zero: true,
      nice: true,
      ticks: 5,
      tickFormat: tickFormat(column),
    },
    marks,
  });
}
