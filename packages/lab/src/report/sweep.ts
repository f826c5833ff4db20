import { FLAG_NAMES, FLAGS, type FlagName } from "@softbid/mechanism";
import { describeInputs } from "../demand/inputs.ts";
import type { Sweep, SweepRow } from "../sweep/run.ts";
import { count } from "../words.ts";
import { type Column, FEE_COLUMNS, formatEstimate, type Table, WAIT_COLUMNS } from "./columns.ts";
import { amountsNote, learningNotes, regretCells } from "./comparison.ts";

export function describeSetting(setting: SweepRow["setting"]): string {
  return Object.entries(setting)
    .map((pair) => pair.join(" = "))
    .join(", ");
}

export function sweepColumns({ rows }: Sweep): Column[] {
  const fees = FEE_COLUMNS.filter(({ measure }) => measure !== "burnt");
  return rows.some(({ patience }) => patience > 0) ? [...fees, ...WAIT_COLUMNS.slice(0, 3)] : fees;
}

export function sweepTitle({ swept, rows: [first] }: Sweep): string {
  const inputs = `${count(first.auctions, "auction")}: ${describeInputs(first)}`;
  return swept.length > 0 ? `A sweep of ${swept.join(", ")}. Its first setting is ${inputs}` : inputs;
}

export function sweepTable(sweep: Sweep): Table {
  const { swept, rows } = sweep;
  const columns = sweepColumns(sweep);
  return {
    headings: [...swept, "Rule", ...columns.map(({ heading }) => heading), ...regretCells(rows)],
    rows: rows.map((row) => [
      ...swept.map((name) => String(row.setting[name])),
      row.name,
      ...columns.map((column) => formatEstimate(row, column)),
      ...regretCells(rows, row),
    ]),
  };
}

export function sweepNotes({ rows }: Sweep): string[] {
  const counted = (field: `${"belowFloor" | "capped" | FlagName}Auctions`, what: string) => {
    const names = new Set(rows.filter((row) => row[field] > 0).map(({ name }) => name));
    return names.size > 0 ? [`In some auctions ${what}: ${[...names].join(", ")}. See ${field} in --csv.`] : [];
  };
  return [
    amountsNote(rows[0], rows),
    ...learningNotes(rows[rows.length - 1], rows),
    "Welfare is on true values, as a share of what serving the highest gives.",
    ...counted("belowFloorAuctions", "there were too few bids to pay the miner"),
    ...counted("cappedAuctions", "the safety net lowered h"),
    ...FLAG_NAMES.flatMap((flag) => counted(`${flag}Auctions`, `the rule was ${FLAGS[flag].raised}`)),
  ];
}

export function sweepWarnings({ swept, rows }: Sweep): string[] {
  return rows.flatMap(({ setting, warnings }) =>
    warnings.map((text) => (swept.length > 0 ? `at ${describeSetting(setting)}, ${text}` : text)),
  );
}
