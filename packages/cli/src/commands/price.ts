import { type BidFileOptions, capBids, describeReading, readBidFiles } from "@softbid/lab/bid-files/index";
import { count } from "@softbid/lab/words";
import {
  brokenConditions,
  defaultFloor,
  defaultParameters,
  PRICING_RANGES,
  priceBids,
  type SafetyCondition,
  trackableC,
} from "@softbid/mechanism";
import type { Command } from "commander";
import { addExample, decimalNumber, wholeNumber } from "../arguments.ts";
import { addBidFileOptions } from "../lab/bid-file-flags.ts";
import { formatAmount, type PriceReport, priceText } from "../lab/price-text.ts";
import { note, print, printJson } from "../terminal/output.ts";

interface PriceFlags extends BidFileOptions {
  readonly blockSize: number;
  readonly maxBid?: number;
  readonly m?: number;
  readonly h?: number;
  readonly c?: number;
  readonly json?: boolean;
}

const DANGERS: Readonly<Record<SafetyCondition, string>> = {
  "price-above-bid": "a price exceeds its bid",
  "revenue-above-payments": "the miner earns more than users are expected to pay",
  "negative-payments": "the expected total payment is negative",
};

const within = (name: keyof typeof PRICING_RANGES) => decimalNumber(...PRICING_RANGES[name]);

export function define(command: Command): void {
  command
    .argument("<path>", "a file or folder of bids, or - for standard input")
    .requiredOption("--block-size <k>", "how many bids win", wholeNumber(1, 1e9))
    .option("--max-bid <amount>", "the bid cap (default: the 90th percentile)", decimalNumber(1e-40, 1e40))
    .option("--m <m>", "the sharpness, from 0 for a lottery to 20 (default: the bayesian rule's)", within("m"))
    .option("--h <h>", "the revenue scale, used even if unsafe (default: the bayesian rule's)", within("h"))
    .option("--c <c>", "the expected square of bid / cap (default: the file's mean)", within("c"))
    .action(run);
  addBidFileOptions(command);
  addExample(command, "price bids.csv --block-size 50", "price blocks/ --block-size 150 --max-bid 20 --json");
}

async function run(path: string, flags: PriceFlags): Promise<void> {
  const file = await readBidFiles(path, flags);
  const capped = capBids(file, flags.maxBid);
  note(describeReading(file, capped));

  const { maxBid, clipped } = capped;
  const scaled = capped.bids.map((bid) => bid / maxBid);
  const parameters = chooseParameters(scaled, flags);
  const { allocation, price, minerRevenue } = priceBids(scaled, parameters);
  // A price that the safety net holds at its bid can round past it.
  const highestPrice = (index: number) => (flags.h === undefined ? capped.bids[index] : Infinity);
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
  if (flags.json) printJson(report);
  else print(priceText(report));
}

function chooseParameters(scaled: Float64Array, { blockSize: k, m, h, c }: PriceFlags) {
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
    const floor = defaultFloor(k);
    const cause = scaled.length < floor ? `on fewer than ${count(floor, "bid")}` : "in a lottery";
    note(`The default rule pays the miner nothing ${cause}. Pass --h to pay it anyway.`);
  }
  return defaults;
}

function estimateC(scaled: Float64Array): number {
  const meanSquare = scaled.reduce((sum, bid) => sum + bid * bid, 0) / scaled.length;
  const c = trackableC(meanSquare);
  const origin = c === meanSquare ? "" : `the closest that a chain allows to ${formatAmount(meanSquare)}, `;
  note(`Using c = ${formatAmount(c)}, ${origin}the file's own mean of (bid / cap)². Set another with --c.`);
  return c;
}
