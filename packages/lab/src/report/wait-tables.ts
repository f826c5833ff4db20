import type { RuleResult } from "../compare/result.ts";
import { plain } from "../format.ts";
import type { BandWaits, Waits } from "../market/waits.ts";
import { grouped, percent } from "../words.ts";
import { formatEstimate, type Table, WAIT_COLUMNS } from "./columns.ts";

const WAIT_HEADINGS = ["Served", "Mean wait", "Median", "95th"];

export function waitCells({ servedShare, meanWait, medianWait, p95Wait }: Waits): string[] {
  const shown = [meanWait?.toFixed(2) ?? "-", grouped(medianWait), grouped(p95Wait)];
  return [servedShare === null ? "-" : percent(servedShare), ...shown];
}

export function waitTable(results: readonly RuleResult[]): Table {
  const [served, wait, backlog, fullness] = WAIT_COLUMNS;
  return {
    caption: "Waits, in auctions lost before winning",
    headings: ["Rule", ...WAIT_HEADINGS, "Backlog", "Peak", "Fullness"],
    rows: results.map((result) => {
      const estimates = (...columns: typeof WAIT_COLUMNS) => columns.map((column) => formatEstimate(result, column));
      const { name, medianWait, p95Wait, peakBacklog } = result;
      return [
        name,
        ...estimates(served, wait),
        grouped(medianWait),
        grouped(p95Wait),
        ...estimates(backlog),
        grouped(peakBacklog),
        ...estimates(fullness),
      ];
    }),
  };
}

export function valueTable(results: readonly RuleResult[]): Table {
  const heading = ({ above, upTo }: BandWaits) =>
    upTo === null ? `Above ${plain(above ?? 0, 3)}` : `Up to ${plain(upTo, 3)}`;
  const cell = (band: BandWaits) => `${waitCells(band)[1]} (${percent(band.servedShare ?? 0, 0)})`;
  return {
    caption: "Mean wait (and share served), by value on arrival",
    headings: ["Rule", ...results[0].waitsByValue.map(heading)],
    rows: results.map(({ name, waitsByValue }) => [name, ...waitsByValue.map(cell)]),
  };
}

export function phaseTable(results: readonly RuleResult[]): Table {
  return {
    caption: "Before, during and after the shock. A user counts in the phase of its arrival",
    headings: ["Rule", "Phase", ...WAIT_HEADINGS, "Backlog", "Peak", "Fullness"],
    rows: results.flatMap(({ name, phases }) =>
      phases.map((row) => [
        name,
        row.phase,
        ...waitCells(row),
        plain(row.meanBacklog, 3),
        grouped(row.peakBacklog),
        percent(row.fullness),
      ]),
    ),
  };
}
