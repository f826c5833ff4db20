import { percentileOf } from "@softbid/lab/bid-files/index";
import { chance } from "@softbid/lab/words";
import type { PricingParameters } from "@softbid/mechanism";
import { formatFields, formatTable } from "../terminal/table.ts";

/** Amounts are in the unit of the bids. */
export interface PriceReport extends PricingParameters {
  readonly n: number;
  /** Whether the safety net lowered h. */
  readonly capped: boolean;
  readonly maxBid: number;
  readonly clipped: number;
  readonly column: string;
  readonly unit: string;
  readonly minerRevenue: number;
  readonly bids: readonly number[];
  readonly allocation: readonly number[];
  readonly price: readonly number[];
}

const MOST_ROWS = 100;
const PERCENTILES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 100];
const HEADINGS = ["bid", "chance to win", "price if it wins"];

const readable = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });

export function formatAmount(amount: number): string {
  const size = Math.abs(amount);
  if (size === 0) return "0";
  if (size < 1e-6 || size >= 1e15) return amount.toExponential(3);
  return size >= 1e5 ? Math.round(amount).toLocaleString("en-US") : readable.format(amount);
}

export function priceText(report: PriceReport): string {
  const { n, k, m, h, c, maxBid, minerRevenue, allocation, price } = report;
  const payments = price.reduce((sum, amount, index) => sum + amount * allocation[index], 0);
  const inUnit = (amount: number) => formatAmount(amount) + (report.unit === "as written" ? "" : ` ${report.unit}`);
  const totals = formatFields({
    Bids: formatAmount(n),
    "Block size": formatAmount(k),
    "Bid cap": inUnit(maxBid),
    Parameters: `m = ${formatAmount(m)}, h = ${formatAmount(h)}, c = ${formatAmount(c)}`,
    "Expected payments": inUnit(payments),
    "Miner revenue": inUnit(minerRevenue),
    "Expected burn": inUnit(payments - minerRevenue),
  });
  const rebates = price.some((amount) => amount < 0) ? "\nA negative price is a rebate." : "";
  return `${n > MOST_ROWS ? formatPercentiles(report) : formatEveryBid(report)}${rebates}\n\n${totals}`;
}

function cellsOf({ bids, allocation, price }: PriceReport, index: number): string[] {
  return [formatAmount(bids[index]), chance(allocation[index]), formatAmount(price[index])];
}

function formatEveryBid(report: PriceReport): string {
  const rows = report.bids.map((_, index) => [String(index + 1), ...cellsOf(report, index)]);
  return formatTable(["#", ...HEADINGS], rows);
}

function formatPercentiles(report: PriceReport): string {
  const sorted = Float64Array.from(report.bids).sort();
  const rows = PERCENTILES.map((percentile) => {
    const bid = percentileOf(sorted, percentile);
    return [String(percentile), ...cellsOf(report, report.bids.indexOf(bid))];
  });
  return `${formatTable(["percentile", ...HEADINGS], rows)}\nAdd --json for every bid.`;
}
