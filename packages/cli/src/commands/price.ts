import {
  brokenConditions,
  defaultParameters,
  type PricingParameters,
  priceBids,
  type SafetyCondition,
} from "@softbid/mechanism";
import type { Command } from "commander";
import { addExample, decimalNumber, wholeNumber } from "../arguments.ts";
import { addBidFileOptions, type BidFileOptions, capBids, describeReading, readBidFiles } from "../bid-files/index.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { formatFields, formatTable } from "../terminal/table.ts";

interface PriceOptions extends BidFileOptions {
  readonly blockSize: number;
  readonly maxBid?: number;
  readonly m?: number;
  readonly h?: number;
  readonly c?: number;
  readonly json?: boolean;
}

/** Amounts are in the unit of the bids. */
interface PriceReport extends PricingParameters {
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

const TRACKED_C = { lowest: 0.01, highest: 0.5 };

const DANGERS: Readonly<Record<SafetyCondition, string>> = {
  "price-above-bid": "a price exceeds its bid",
  "revenue-above-payments": "the miner earns more than users are expected to pay",
  "negative-payments": "the expected total payment is negative",
};

export function define(command: Command): void {
  command
    .argument("<path>", "a file or folder of bids, or - for standard input")
    .requiredOption("--block-size <k>", "how many bids win", wholeNumber(1, 1e9))
    .option("--max-bid <amount>", "the bid cap (default: the 90th percentile)", decimalNumber(1e-40, 1e40))
    .option("--m <m>", "the sharpness, from 0 for a lottery to 20 (default: the bayesian rule's)", decimalNumber(0, 20))
    .option("--h <h>", "the revenue scale, used even if unsafe (default: the bayesian rule's)", decimalNumber(0, 1e12))
    .option("--c <c>", "the expected square of bid / cap (default: the file's mean)", decimalNumber(1e-12, 1))
    .action(run);
  addBidFileOptions(command);
  addExample(command, "price bids.csv --block-size 50", "price blocks/ --block-size 150 --max-bid 20 --json");
}

async function run(path: string, options: PriceOptions): Promise<void> {
  const file = await readBidFiles(path, options);
  const capped = capBids(file, options.maxBid);
  note(describeReading(file, capped));

  const { maxBid, clipped } = capped;
  const scaled = capped.bids.map((bid) => bid / maxBid);
  const parameters = chooseParameters(scaled, options);
  const { allocation, price, minerRevenue } = priceBids(scaled, parameters);
  // A price that the safety net holds at its bid can round past it.
  const highestPrice = (index: number) => (options.h === undefined ? capped.bids[index] : Infinity);
  const report: PriceReport = {
    n: scaled.length,
    ...parameters,
    maxBid,
    clipped,
    column: file.column,
    unit: file.unit,
    minerRevenue: minerRevenue * maxBid,
    bids: [...file.bids],
    allocation: [...allocation],
    price: Array.from(price, (share, index) => Math.min(share * maxBid, highestPrice(index))),
  };
  if (options.json) printJson(report);
  else print(formatPriceReport(report));
}

function chooseParameters(scaled: Float64Array, { blockSize: k, m, h, c }: PriceOptions) {
  const defaults = defaultParameters(scaled, { k, m, c: c ?? estimateC(scaled) });
  if (scaled.length <= k) note("Every bid fits in the block, so all win and nothing is paid.");
  if (h !== undefined) {
    const given = { ...defaults, h, capped: false };
    const dangers = brokenConditions(scaled, given).map((condition) => DANGERS[condition]);
    if (dangers.length > 0) note(`warning: --h ${h} is unsafe: ${dangers.join(", and ")}. Lower it, or leave it out.`);
    return given;
  }
  if (defaults.capped) note(`The safety net lowered h to ${formatAmount(defaults.h)}.`);
  else if (defaults.h === 0 && scaled.length > k) {
    note("There are too few bids for the default rule to pay the miner. Lower --block-size, or pass --h.");
  }
  return defaults;
}

function estimateC(scaled: Float64Array): number {
  const meanSquare = scaled.reduce((sum, bid) => sum + bid * bid, 0) / scaled.length;
  const c = Math.min(Math.max(meanSquare, TRACKED_C.lowest), TRACKED_C.highest);
  const origin = c === meanSquare ? "" : `the closest that a chain allows to ${formatAmount(meanSquare)}, `;
  note(`Using c = ${formatAmount(c)}, ${origin}the file's own mean of (bid / cap)². Set another with --c.`);
  return c;
}

function formatAmount(amount: number): string {
  const size = Math.abs(amount);
  if (size === 0) return "0";
  if (size < 1e-6 || size >= 1e15) return amount.toExponential(3);
  return size >= 1e5 ? Math.round(amount).toLocaleString("en-US") : readable.format(amount);
}

function formatPriceReport(report: PriceReport): string {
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
  return [formatAmount(bids[index]), `${(100 * allocation[index]).toFixed(2)}%`, formatAmount(price[index])];
}

function formatEveryBid(report: PriceReport): string {
  const rows = report.bids.map((_, index) => [String(index + 1), ...cellsOf(report, index)]);
  return formatTable(["#", ...HEADINGS], rows);
}

function formatPercentiles(report: PriceReport): string {
  const sorted = Float64Array.from(report.bids).sort();
  const rows = PERCENTILES.map((percentile) => {
    const bid = sorted[Math.max(Math.ceil((percentile * report.n) / 100) - 1, 0)];
    return [String(percentile), ...cellsOf(report, report.bids.indexOf(bid))];
  });
  return `${formatTable(["percentile", ...HEADINGS], rows)}\nAdd --json for every bid.`;
}
