/** A saved plot has no page round it, so each names its own colours, axes and units. */
import * as Plot from "@observablehq/plot";
import type { Comparison, RuleResult } from "../compare/result.ts";
import type { Inputs } from "../demand/inputs.ts";
import { plain } from "../format.ts";
import { type Column, dustOf, type Figures } from "./columns.ts";

export const ACCENT = "#3b82f6";
export const MUTED = "#94a0b0";
export const WIDTH = 470;
export const LETTER_WIDTH = 6.6;
export const STYLE = { fontSize: "12px" };

export function shortNumber(value: number): string {
  return Math.abs(value) < 1e4
    ? plain(value, 3)
    : value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });
}

export const tickFormat =
  ({ kind }: Column) =>
  (value: number) =>
    kind === "share" ? `${plain(100 * value, 3)}%` : shortNumber(value);

export function axisLabel({ heading, kind }: Column, { amountUnit }: Inputs): string {
  if (kind !== "amount") return heading;
  return `${heading} per auction${amountUnit === null || amountUnit === "as written" ? "" : ` (${amountUnit})`}`;
}

/** An end of the confidence interval: the lower for −1, and the upper for 1. */
export const bound =
  ({ measure }: Column, sign: number) =>
  (result: Figures) =>
    result[measure] + sign * (result.margins[measure] ?? 0);

/** One bar for each rule, with its confidence interval. */
export function barPlot(document: Document, results: readonly RuleResult[], column: Column, inputs: Inputs) {
  const { measure, heading, kind } = column;
  const names = results.map(({ name }) => name);
  const [low, high] = [bound(column, -1), bound(column, 1)];
  const isDust = (result: RuleResult) => Math.abs(result[measure]) < (kind === "amount" ? dustOf(result) : 1e-5);
  return Plot.plot({
    document,
    ariaLabel: `${heading} under each rule`,
    style: STYLE,
    width: WIDTH,
    height: 46 + 22 * results.length,
    marginLeft: Math.min(12 + LETTER_WIDTH * Math.max(...names.map(({ length }) => length)), WIDTH / 2),
    marginRight: 56,
    marginBottom: 38,
    x: { label: axisLabel(column, inputs), labelArrow: false, grid: true, ticks: 4, tickFormat: tickFormat(column) },
    y: { label: null, domain: names, tickSize: 0 },
    marks: [
      Plot.barX(results, { x: measure, y: "name", fill: ({ name }) => (name === "bayesian" ? ACCENT : MUTED) }),
      Plot.ruleY(results, { x1: low, x2: high, y: "name", strokeWidth: 1.5 }),
      Plot.text(results, {
        x: (result) => Math.max(high(result), 0),
        y: "name",
        text: (result) => tickFormat(column)(isDust(result) ? 0 : result[measure]),
        textAnchor: "start",
        dx: 5,
      }),
      Plot.ruleX([0]),
    ],
  });
}

export interface Series {
  readonly field: "fee" | "meanWait" | "backlog";
  readonly label: string;
  readonly note: string;
}

/** One rule through the run, on the scale that all the rules share. */
export function timePlot(
  document: Document,
  { name, timeline }: RuleResult,
  { mechanisms, inputs }: Comparison,
  { field, label }: Series,
) {
  const values = mechanisms.flatMap((result) => result.timeline.map((point) => point[field] ?? 0));
  const points = { x: "auction", y: field };
  const colour = name === "bayesian" ? ACCENT : "currentColor";
  const unit = field === "fee" && inputs.unit && inputs.unit !== "as written" ? ` (${inputs.unit})` : "";
  const shock = inputs.shock === 1 ? [] : [{ from: inputs.auctions / 3 + 0.5, to: (2 * inputs.auctions) / 3 + 0.5 }];
  return Plot.plot({
    document,
    ariaLabel: `${label} in each auction`,
    style: STYLE,
    width: 300,
    height: 170,
    marginTop: 24,
    marginLeft: 46,
    marginBottom: 34,
    x: {
      label: `Auction, under ${name}`,
      labelArrow: false,
      ticks: 4,
      tickFormat: (auction: number) => (Number.isInteger(auction) ? String(auction) : ""),
    },
    y: {
      label: `${label}${unit}`,
      labelArrow: false,
      grid: true,
      ticks: 3,
      nice: true,
      tickFormat: shortNumber,
      domain: [Math.min(0, ...values), Math.max(...values) || 1],
    },
    marks: [
      Plot.rectX(shock, { x1: "from", x2: "to", fill: MUTED, fillOpacity: 0.2 }),
      Plot.line(timeline, { ...points, stroke: colour, strokeWidth: 1 }),
      // A line leaves out a point that lies between two gaps.
      timeline.length <= 40 || timeline.some((point) => point[field] === null)
        ? Plot.dot(timeline, { ...points, fill: colour, r: 1.2 })
        : null,
    ],
  });
}

/** One rule's learned bids against the values, on the scale that all the rules share. */
export function strategyPlot(
  document: Document,
  { name, strategy = [] }: RuleResult,
  { mechanisms, inputs }: Comparison,
) {
  const top = Math.max(
    ...mechanisms
      .flatMap((result) => result.strategy ?? [])
      .flatMap(({ value, bid, lastBid }) => [value, bid, lastBid]),
  );
  const unit = inputs.unit && inputs.unit !== "as written" ? ` (${inputs.unit})` : "";
  const scale = { labelArrow: false, grid: true, ticks: 4, tickFormat: shortNumber, domain: [0, top || 1] };
  const lines = [
    { y: "value", words: "value", stroke: MUTED, strokeDasharray: "2 3" },
    { y: "bid", words: "bid", stroke: ACCENT, strokeWidth: 2 },
    ...(strategy.some(({ bid, lastBid }) => bid !== lastBid)
      ? [{ y: "lastBid", words: "last bid", stroke: "currentColor", strokeDasharray: "5 3" }]
      : []),
    ...(strategy.some(({ tip }) => tip > top / 1000) ? [{ y: "tip", words: "tip", stroke: "#d9822b" }] : []),
  ];
  return Plot.plot({
    document,
    ariaLabel: `The learned bid at each value, under ${name}`,
    style: STYLE,
    width: 300,
    height: 240,
    marginTop: 24,
    marginLeft: 46,
    marginBottom: 34,
    x: { ...scale, label: `Value, under ${name}` },
    y: { ...scale, label: `Bid${unit}` },
    marks: lines.flatMap(({ words, ...line }, index) => [
      Plot.line(strategy, { x: "value", ...line }),
      Plot.text([words], { frameAnchor: "top-left", dx: 6, dy: 4 + 14 * index, fill: line.stroke }),
    ]),
  });
}
