import { type BidFile, type BidFileOptions, capBids, describeReading, leaveOutOversized } from "@softbid/bid-files";
import type { Experiment } from "@softbid/lab";
import { chooseContestant, empiricalDistribution, empiricalSizes, experimentFor, readSettings } from "@softbid/lab";
import {
  type Auction,
  DEFAULT_RULE,
  type FeeRule,
  RULES,
  TERM_LABELS,
  type Terms,
  trackableC,
} from "@softbid/mechanism";
import { UsageError } from "../errors.ts";
import { note } from "../terminal/output.ts";
import { formatAmount } from "./amounts.ts";

const TICKS_PER_CAP = 1e9;

export interface PriceFlags extends BidFileOptions {
  readonly blockSize: number;
  readonly mechanism?: string;
  readonly option?: readonly string[];
  readonly maxBid?: number;
  readonly m?: number;
  readonly h?: number;
  readonly c?: number;
}

/** All of a file's bids that fit in a block, as one auction. */
export interface FileAuction {
  readonly file: BidFile & { readonly oversized: number };
  readonly clipped: number;
  readonly rule: FeeRule;
  readonly auction: Auction;
}

export const isBayesian = (name: string): boolean =>
  RULES.some((rule) => rule.name === name && rule.about.family === "soft");

/** `--m` and `--c` are short for options of those names. */
function optionTexts({ mechanism = DEFAULT_RULE, option = [], m, h, c }: PriceFlags): string[] {
  const [given] = Object.entries({ m, h, c }).filter(([, value]) => value !== undefined);
  if (given && !isBayesian(mechanism)) {
    throw new UsageError(`--${given[0]} is for the Bayesian rules. Leave it out, and give ${mechanism} an --option.`);
  }
  return [
    ...option,
    ...Object.entries({ m, c }).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`)),
  ];
}

/** The demand that `compare` would fit a rule's options to. */
function experimentOn(file: BidFile, { blockSize, maxBid: givenCap }: PriceFlags, chosen: Terms): Experiment {
  const { maxBid } = capBids({ bids: file.bids, blocks: [] }, givenCap);
  const distribution = empiricalDistribution(file.bids);
  // A rule accepts a price or a level only up to the cap.
  const prices = [...TERM_LABELS].map(([key, { kind, felt }]) => (felt && kind === "amount" && chosen[key]) || 0);
  const highestValue = Math.max(distribution(1), ...prices);
  return {
    market: { k: blockSize, maxBid, tick: maxBid / TICKS_PER_CAP },
    highestValue: givenCap === undefined ? highestValue : undefined,
    distribution,
    sizes: empiricalSizes({ values: file.bids, sizes: file.sizes }),
    ...{ bidders: file.bids.length, shock: 1, auctions: 1, seed: 1 },
  };
}

function estimateC(bids: Float64Array, sizes: Uint32Array | undefined, maxBid: number): number {
  let [squares, slots] = [0, 0];
  for (let i = 0; i < bids.length; i++) {
    squares += (sizes?.[i] ?? 1) * (bids[i] / maxBid) * (bids[i] / maxBid);
    slots += sizes?.[i] ?? 1;
  }
  const c = trackableC(squares / slots);
  const origin = c === squares / slots ? "" : `the closest that a chain allows to ${formatAmount(squares / slots)}, `;
  const weighted = sizes ? ", weighted by size" : "";
  note(`Using c = ${formatAmount(c)}, ${origin}the file's own mean of (bid / cap)²${weighted}. Set another with --c.`);
  return c;
}

export async function setUpAuction(whole: BidFile, flags: PriceFlags): Promise<FileAuction> {
  const option = optionTexts(flags);
  const chosen = Object.fromEntries(readSettings(option).map(({ key, value }) => [key, value]));
  const file = leaveOutOversized(whole, flags.blockSize);
  const experiment = experimentOn(file, flags, chosen);
  const contestant = await chooseContestant({ mechanism: flags.mechanism, option }, experiment);
  const { rule } = contestant;
  const { market } = experimentFor(contestant, experiment);
  const capped = capBids({ bids: file.bids, blocks: [] }, market.maxBid);
  note(describeReading(file, capped));

  const { bids, clipped } = capped;
  const options = { ...contestant.options };
  if (isBayesian(rule.name)) options.c = chosen.c ?? estimateC(bids, file.sizes, market.maxBid);
  for (const [key, value] of Object.entries(options)) {
    if (key === "c" || key in chosen) continue;
    note(`Using ${key} = ${formatAmount(value)}, fitted to these bids. Set another with --option ${key}=NUMBER.`);
  }
  const terms = rule.initialTerms(market, options);
  const auction = { ...market, terms, bids, sizes: file.sizes, tips: new Float64Array(bids.length) };
  return { file, clipped, rule, auction };
}
