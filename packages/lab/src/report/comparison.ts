import { stringify } from "csv-stringify/sync";
import type { RuleResult } from "../compare/compare.ts";
import { MEASURE_NAMES, type Measure } from "../compare/measures.ts";
import { count, percent } from "../words.ts";
import { amount, unitSuffix } from "./format.ts";
import type { Inputs } from "./inputs.ts";
import { describeInputs } from "./inputs.ts";
import { asCell } from "./spreadsheet.ts";

export interface Comparison {
  readonly inputs: Inputs;
  readonly mechanisms: readonly RuleResult[];
  /** Rules that cannot run on this block size. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
}

export interface Column {
  readonly measure: Measure;
  readonly heading: string;
  readonly isShare?: boolean;
}

export const COLUMNS: readonly Column[] = [
  { measure: "minerRevenue", heading: "Miner revenue" },
  { measure: "userPayments", heading: "User payments" },
  { measure: "burnt", heading: "Burnt" },
  { measure: "welfareShare", heading: "Welfare", isShare: true },
  { measure: "feeVolatility", heading: "Fee volatility", isShare: true },
];

function formatEstimate(result: RuleResult, { measure, isShare }: Column): string {
  const [value, margin] = [result[measure], result.margins[measure]];
  const shown = isShare ? percent(value) : amount(value);
  if (margin === null || margin <= 1e-12 * Math.abs(value)) return shown;
  return `${shown} ± ${isShare ? (100 * margin).toFixed(1) : amount(margin, 2)}`;
}

export function comparisonTable({ mechanisms }: Comparison): { headings: string[]; rows: string[][] } {
  return {
    headings: ["Rule", "Bids", ...COLUMNS.map(({ heading }) => heading)],
    rows: mechanisms.map((result) => [
      result.name,
      result.bidding,
      ...COLUMNS.map((column) => formatEstimate(result, column)),
    ]),
  };
}

export function comparisonTitle({ inputs }: Comparison): string {
  return `${count(inputs.auctions, "auction")}: ${describeInputs(inputs)}`;
}

export function comparisonNotes({ inputs, mechanisms }: Comparison): string[] {
  const intervals = mechanisms[0].margins.welfare === null ? "One auction gives no interval" : "± is a 95% interval";
  const optimum = amount(mechanisms[0].optimalWelfare);
  const belowFloor = mechanisms.filter(({ belowFloorAuctions }) => belowFloorAuctions > 0);
  const capped = mechanisms.filter(({ cappedAuctions }) => cappedAuctions > 0);
  return [
    `Amounts are means per auction${unitSuffix(inputs.unit)}. ${intervals}.`,
    `Welfare is the winners' values as a share of the best ${inputs.blockSize}, which add up to ${optimum}.`,
    ...mechanisms
      .filter(({ welfareShare }) => welfareShare > 1)
      .map(({ name }) => `${name} passes 100% because its blocks can exceed the block size.`),
    ...belowFloor.map(
      ({ name, belowFloorAuctions }) =>
        `${name} paid the miner nothing in ${count(belowFloorAuctions, "auction")} with fewer bids than its floor.`,
    ),
    ...capped.map(
      ({ name, cappedAuctions }) => `The safety net lowered h for ${name} in ${count(cappedAuctions, "auction")}.`,
    ),
  ];
}

export function comparisonCsv({ mechanisms }: Comparison): string {
  const header = ["name", "bidding", ...MEASURE_NAMES.flatMap((measure) => [measure, `${measure}Margin`])];
  const rows = mechanisms.map((result) => [
    asCell(result.name),
    result.bidding,
    ...MEASURE_NAMES.flatMap((measure) => [result[measure], result.margins[measure]]),
  ]);
  // Quotes keep a name whole where a spreadsheet splits on semicolons.
  return stringify([header, ...rows], { quoted_match: /;/, eof: false });
}
