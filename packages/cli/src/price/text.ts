import { percentileOf } from "@softbid/bid-files";
import { chance } from "@softbid/lab/words";
import { FLAG_NAMES, FLAGS, totalSlots } from "@softbid/mechanism";
import { formatFields, formatTable } from "../terminal/table.ts";
import { formatAmount } from "./amounts.ts";
import type { PriceReport } from "./report.ts";

const MOST_ROWS = 100;
const PERCENTILES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 100];
const NO_UNIT = "as written";

const inUnit = (amount: number, unit: string) => formatAmount(amount) + (unit === NO_UNIT ? "" : ` ${unit}`);

function describeTerms({ m, h, c, terms }: PriceReport): string {
  const shown = Object.entries(h === undefined ? terms : { m, h, c });
  return shown.map(([name, value]) => `${name} = ${formatAmount(value ?? 0)}`).join(", ") || "none";
}

function remarksOn(report: PriceReport): string[] {
  const { price, unit, moneyUnit } = report;
  const raised = FLAG_NAMES.filter((flag) => report[flag]).map((flag) => FLAGS[flag]);
  return [
    price.some((amount) => amount < 0) && "A negative price is a rebate.",
    ...raised.map((flag) => `This auction is ${flag.raised}: ${flag.cause}, so ${flag.risk}.`),
    moneyUnit === null &&
      unit !== NO_UNIT &&
      `The totals are sums of rates in ${unit}, not money. For money, add --slot-size.`,
  ].filter((remark) => typeof remark === "string");
}

export function priceText(report: PriceReport): string {
  const { mechanism, n, k, maxBid, minerRevenue, userPayments, sizes, unit, moneyUnit } = report;
  const totals = formatFields({
    Rule: mechanism,
    Bids: formatAmount(n) + (sizes ? `, for ${formatAmount(totalSlots(n, sizes))} slots` : ""),
    "Block size": formatAmount(k),
    "Bid cap": inUnit(maxBid, unit),
    Parameters: describeTerms(report),
    "Expected payments": inUnit(userPayments, moneyUnit ?? unit),
    "Miner revenue": inUnit(minerRevenue, moneyUnit ?? unit),
    "Expected burn": inUnit(userPayments - minerRevenue, moneyUnit ?? unit),
  });
  const table = n > MOST_ROWS ? formatPercentiles(report) : formatEveryBid(report);
  return [table, totals, remarksOn(report).join("\n")].filter(Boolean).join("\n\n");
}

const headingsOf = ({ sizes }: PriceReport) => [
  "bid",
  ...(sizes ? ["slots"] : []),
  "chance to win",
  "price if it wins",
];

function cellsOf({ bids, sizes, allocation, price }: PriceReport, index: number): string[] {
  const slots = sizes ? [formatAmount(sizes[index])] : [];
  const cost = allocation[index] > 0 ? formatAmount(price[index]) : "-";
  return [formatAmount(bids[index]), ...slots, chance(allocation[index]), cost];
}

function formatEveryBid(report: PriceReport): string {
  const rows = Array.from(report.bids, (_, index) => [String(index + 1), ...cellsOf(report, index)]);
  return formatTable(["#", ...headingsOf(report)], rows);
}

function formatPercentiles(report: PriceReport): string {
  const sorted = report.bids.toSorted();
  const rows = PERCENTILES.map((percentile) => {
    const bid = percentileOf(sorted, percentile);
    return [String(percentile), ...cellsOf(report, report.bids.indexOf(bid))];
  });
  return `${formatTable(["percentile", ...headingsOf(report)], rows)}\nAdd --json for every bid.`;
}
