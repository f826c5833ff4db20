import * as Plot from "@observablehq/plot";
import type { RuleResult } from "../compare/compare.ts";
import type { Column } from "./comparison.ts";
import { amount } from "./format.ts";

const ACCENT = "var(--accent)";
const MUTED = "var(--muted)";
const WIDTH = 470;
const LETTER_WIDTH = 6.6;
const STYLE = { fontSize: "12px", fontFamily: "inherit" };

const tickFormat = (isShare?: boolean) => (value: number) => (isShare ? `${amount(100 * value)}%` : amount(value));

/** One bar for each rule, with its confidence interval. */
export function barPlot(document: Document, results: readonly RuleResult[], { measure, heading, isShare }: Column) {
  const names = results.map(({ name }) => name);
  const bound = (sign: number) => (result: RuleResult) => result[measure] + sign * (result.margins[measure] ?? 0);
  const label = (result: RuleResult) => tickFormat(isShare)(Number(result[measure].toPrecision(3)));
  return Plot.plot({
    document,
    ariaLabel: `${heading} under each rule`,
    style: STYLE,
    width: WIDTH,
    height: 36 + 22 * results.length,
    marginLeft: Math.min(12 + LETTER_WIDTH * Math.max(...names.map(({ length }) => length)), WIDTH / 2),
    marginRight: 56,
    x: { label: null, grid: true, ticks: 4, tickFormat: tickFormat(isShare) },
    y: { label: null, domain: names, tickSize: 0 },
    marks: [
      Plot.barX(results, { x: measure, y: "name", fill: ({ name }) => (name === "bayesian" ? ACCENT : MUTED) }),
      Plot.ruleY(results, { x1: bound(-1), x2: bound(1), y: "name", strokeWidth: 1.5 }),
      Plot.text(results, {
        x: (result) => Math.max(bound(1)(result), 0),
        y: "name",
        text: label,
        textAnchor: "start",
        dx: 5,
      }),
      Plot.ruleX([0]),
    ],
  });
}

/** One rule's fee through the run, on the scale that all the rules share. */
export function feePlot(document: Document, result: RuleResult, all: readonly RuleResult[]) {
  const fees = all.flatMap(({ timeline }) => timeline.map(({ fee }) => fee ?? 0));
  const points = { x: "auction", y: "fee" };
  const colour = result.name === "bayesian" ? ACCENT : "currentColor";
  return Plot.plot({
    document,
    ariaLabel: `The mean fee in each auction under ${result.name}`,
    style: STYLE,
    width: 300,
    height: 150,
    marginTop: 8,
    marginLeft: 46,
    x: { label: null, ticks: 4, tickFormat: (auction: number) => (Number.isInteger(auction) ? String(auction) : "") },
    y: {
      label: null,
      grid: true,
      ticks: 3,
      nice: true,
      tickFormat: tickFormat(),
      domain: [Math.min(0, ...fees), Math.max(...fees) || 1],
    },
    marks: [
      Plot.line(result.timeline, { ...points, stroke: colour, strokeWidth: 1 }),
      result.timeline.length <= 40 ? Plot.dot(result.timeline, { ...points, fill: colour, r: 1.5 }) : null,
    ],
  });
}
