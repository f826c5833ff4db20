/** Results as flat rows, for `tidyCsv`. */
import type { Terms } from "@softbid/mechanism";
import { MEASURE_NAMES } from "../compare/measures.ts";
import type { Comparison } from "../compare/result.ts";
import type { Simulation } from "../compare/run.ts";
import type { Sweep } from "../sweep/run.ts";
import type { Figures } from "./columns.ts";

const optionsText = (options: Terms) =>
  Object.entries(options)
    .map((pair) => pair.join("="))
    .join(" ");

function ruleRow(result: Figures): object {
  const { name, bidding, margins, options, breaks, warnings } = result;
  const estimates = MEASURE_NAMES.flatMap((measure) => [
    [measure, result[measure]],
    [`${measure}Margin`, margins[measure]],
  ]);
  const texts = { options: optionsText(options), breaks: breaks.join(" "), warnings: warnings.join(" ") };
  return { ...{ name, bidding }, ...Object.fromEntries(estimates), ...result, ...texts };
}

function partRows(results: readonly Figures[], part: "phases" | "waitsByValue"): object[] {
  return results.flatMap(({ name, options, [part]: parts }) =>
    parts.map((row) => ({ name, ...row, options: optionsText(options) })),
  );
}

export const ruleRows = ({ mechanisms }: Comparison): object[] => mechanisms.map(ruleRow);
export const phaseRows = ({ mechanisms }: Comparison): object[] => partRows(mechanisms, "phases");
export const valueRows = ({ mechanisms }: Comparison): object[] => partRows(mechanisms, "waitsByValue");
export const sweepRows = ({ rows }: Sweep): object[] => rows.map((row) => ({ ...row.setting, ...ruleRow(row) }));

export function auctionRows({ rows }: Simulation): object[] {
  return rows.map(({ terms, options, ...row }) => ({
    ...row,
    postedPrice: terms.baseFee ?? terms.price ?? terms.level ?? null,
    options: optionsText(options),
  }));
}
