import { count } from "@softbid/lab/words";
import {
  type Auction,
  brokenConditions,
  DEFAULT_RULE,
  type Flags,
  flagsOf,
  floorOf,
  meanPayments,
  priceBids,
  type Quote,
  reachesFloor,
  type SafetyCondition,
  type Terms,
  totalSlots,
  unpaidFor,
} from "@softbid/mechanism";
import { note } from "../terminal/output.ts";
import { formatAmount } from "./amounts.ts";
import { type FileAuction, isBayesian } from "./auction.ts";

/** Bids, prices and the cap are per slot, in `unit`. Totals are money in `moneyUnit`, or else sums of bids. */
export interface PriceReport extends Pick<Quote, "allocation" | "price" | "minerRevenue" | "h">, Flags {
  readonly mechanism: string;
  readonly terms: Terms;
  readonly n: number;
  readonly k: number;
  readonly m?: number;
  readonly c?: number;
  /** Whether the safety net lowered h. */
  readonly capped: boolean;
  readonly maxBid: number;
  readonly clipped: number;
  /** The bids left out for being larger than the block. */
  readonly oversized: number;
  readonly column: string;
  readonly unit: string;
  readonly moneyUnit: string | null;
  readonly userPayments: number;
  /** The number of bids in each of the file's blocks. */
  readonly blocks: readonly number[];
  readonly bids: Float64Array;
  readonly sizes?: Uint32Array;
}

const DANGERS: Readonly<Record<SafetyCondition, string>> = {
  "price-above-bid": "a price exceeds its bid",
  "revenue-above-payments": "the miner earns more than users are expected to pay",
  "negative-payments": "the expected total payment is negative",
};

/** Unlike a rule, this has no floor and no safety net. */
function quoteAtScale({ bids, k, maxBid, sizes, terms: { m, c } }: Auction, h: number): Quote {
  const scaled = bids.map((bid) => bid / maxBid);
  const parameters = { k, m, h, c, sizes };
  const dangers = brokenConditions(scaled, parameters).map((condition) => DANGERS[condition]);
  if (dangers.length > 0) note(`warning: --h ${h} is unsafe: ${dangers.join(", and ")}. Lower it, or leave it out.`);
  const { allocation, price, minerRevenue } = priceBids(scaled, parameters);
  return { allocation, price: price.map((share) => share * maxBid), minerRevenue: minerRevenue * maxBid, h };
}

function explainScale({ bids, k, sizes, terms }: Auction, { h = 0, capped }: Quote, name: string): void {
  const floor = floorOf(k, terms.lambda);
  const rule = name === DEFAULT_RULE ? "The default rule" : name;
  const unpaid = (cause: string) => note(`${rule} pays the miner nothing ${cause}. Pass --h to pay it anyway.`);
  if (capped) note(`The safety net lowered h to ${formatAmount(h)}.`);
  else if (!reachesFloor(terms, k, bids.length, totalSlots(bids.length, sizes))) {
    unpaid(`on fewer than ${sizes ? `30 bids or ${count(floor, "slot")}` : count(floor, "bid")}`);
  } else if (h === 0 && !terms.fixedL && name === DEFAULT_RULE) unpaid("in a lottery");
}

export function priceAuction({ file, clipped, rule, auction }: FileAuction, h: number | undefined): PriceReport {
  const { bids, k, maxBid, sizes, terms } = auction;
  const quote = h === undefined ? rule.quote(auction) : quoteAtScale(auction, h);
  if (isBayesian(rule.name)) {
    if (totalSlots(bids.length, sizes) <= k) note("Every bid fits in the block, so all win and nothing is paid.");
    else if (h === undefined) explainScale(auction, quote, rule.name);
  }
  const unpaid = unpaidFor(rule, terms, 0);
  if (unpaid) note(`${unpaid.cause} No bid in a file stands, so try compare with --patience ${unpaid.least} or more.`);
  const moneyPerSlot = file.money?.perSlot ?? 1;
  return {
    ...{ mechanism: rule.name, terms, n: bids.length, k, m: terms.m, h: quote.h, c: terms.c },
    ...{ capped: quote.capped ?? false, ...flagsOf(quote), maxBid, clipped, oversized: file.oversized },
    ...{ column: file.column, unit: file.unit, moneyUnit: file.money?.unit ?? null },
    minerRevenue: moneyPerSlot * quote.minerRevenue,
    userPayments: moneyPerSlot * meanPayments(quote, sizes),
    blocks: file.blocks.map(({ length }) => length),
    ...{ bids: file.bids, sizes, allocation: quote.allocation, price: quote.price },
  };
}

export function reportAsJson({ bids, sizes, allocation, price, ...summary }: PriceReport): object {
  const slots = sizes ? [...sizes] : Array(bids.length).fill(1);
  return { ...summary, bids: [...bids], sizes: slots, allocation: [...allocation], price: [...price] };
}
