import type { Measure } from "../compare/measures.ts";
import type { RuleResult } from "../compare/result.ts";
import { plain } from "../format.ts";
import { percent } from "../words.ts";

export type Figures = Omit<RuleResult, "timeline">;

export interface Column {
  readonly measure: Measure;
  readonly heading: string;
  readonly kind: "amount" | "share" | "count";
}

export interface Table {
  readonly caption?: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export const FEE_COLUMNS: readonly Column[] = [
  { measure: "minerRevenue", heading: "Miner revenue", kind: "amount" },
  { measure: "userPayments", heading: "User payments", kind: "amount" },
  { measure: "burnt", heading: "Burnt", kind: "amount" },
  { measure: "welfareShare", heading: "Welfare", kind: "share" },
  { measure: "feeVolatility", heading: "Fee volatility", kind: "share" },
];

/** A wait never stands without the share served, since a rule that turns people away has short waits. */
export const WAIT_COLUMNS: readonly Column[] = [
  { measure: "servedShare", heading: "Served", kind: "share" },
  { measure: "meanWait", heading: "Mean wait", kind: "count" },
  { measure: "meanBacklog", heading: "Backlog", kind: "count" },
  { measure: "fullness", heading: "Fullness", kind: "share" },
];

/** Amounts below this, such as a block's worth of least tips, are dust beside what the block is worth. */
export function dustOf({ optimalWelfare }: Figures): number {
  return optimalWelfare > 0 ? 10 ** (Math.floor(Math.log10(optimalWelfare)) - 5) : 0;
}

/** An interval that spans a whole share, or passes zero, says only that the run is too short. */
export function isTooWide(result: Figures, { measure, kind }: Column): boolean {
  const [size, margin] = [Math.abs(result[measure]), result.margins[measure] ?? 0];
  if (kind === "share") return margin >= Math.max(1, size) / 2;
  return margin > size && size >= (kind === "amount" ? dustOf(result) : 0);
}

export function formatEstimate(result: Figures, column: Column): string {
  const { measure, kind } = column;
  const [value, margin] = [result[measure], result.margins[measure] ?? 0];
  if (measure === "meanWait" && result.winners === 0) return "-";
  const dust = kind === "amount" ? dustOf(result) : 5e-4;
  if (kind === "amount" && value !== 0 && Math.abs(value) < dust) return `<${plain(dust)}`;
  const shown = kind === "share" ? percent(value) : plain(value, kind === "amount" ? 4 : 3);
  if (isTooWide(result, column)) return `${shown} ± ?`;
  if (margin <= 1e-12 * Math.abs(value) || margin < dust) return shown;
  return `${shown} ± ${kind === "share" ? (100 * margin).toFixed(1) : plain(margin, 2)}`;
}
