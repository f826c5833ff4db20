import { MAX_PACK } from "@softbid/chain/limits";
import { DISTRIBUTIONS, type Experiment, empiricalDistribution, peakBidders } from "@softbid/lab";
import { type BidFileOptions, capBids, describeReading, readBidFiles } from "@softbid/lab/bid-files/index";
import type { Inputs } from "@softbid/lab/report/inputs";
import { count } from "@softbid/lab/words";
import { type Command, Option } from "commander";
import { decimalNumber, wholeNumber } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { note } from "../terminal/output.ts";
import { addBidFileOptions, refuseBidFileOptions } from "./bid-file-flags.ts";

const MAX_BIDDERS = MAX_PACK;
const MAX_AUCTIONS = 10_000;
const DEFAULT_AUCTIONS = 200;
const BIDDERS_PER_SLOT = 4;
/** Keeps a run on a large file quick, unless --bidders asks for more. */
const MOST_BIDDERS_BY_DEFAULT = 2_000;
const TICKS_PER_CAP = 1e9;

export interface ExperimentFlags extends BidFileOptions {
  readonly distribution?: string;
  readonly bidders?: number;
  readonly blockSize: number;
  readonly maxBid?: number;
  readonly shock: number;
  readonly auctions?: number;
  readonly seed: number;
  readonly json?: boolean;
}

export function addExperimentFlags(command: Command, auctionsHelp: string): Command {
  const distribution = new Option("--distribution <name>", "users' values, in place of a file (default: uniform)");
  command
    .argument("[path]", "a file or folder of bids, taken as users' values")
    .addOption(distribution.choices(Object.keys(DISTRIBUTIONS)))
    .option("--bidders <n>", "bids per auction (default: 4 per slot, or as in the file)", wholeNumber(1, MAX_BIDDERS))
    .option("--block-size <k>", "slots per block", wholeNumber(1, MAX_BIDDERS), 50)
    .option("--max-bid <x>", "the bid cap (default: 1, or a file's 90th percentile)", decimalNumber(1e-18, 1e24))
    .option("--shock <factor>", "multiply the bidders in the middle third of the run", decimalNumber(0.01, 100), 1)
    .option("--auctions <a>", auctionsHelp, wholeNumber(1, MAX_AUCTIONS))
    .option("--seed <s>", "the same seed gives the same result", wholeNumber(0, Number.MAX_SAFE_INTEGER), 1);
  return addBidFileOptions(command);
}

type Demand = Pick<Experiment, "distribution" | "bidders" | "blocks"> & Pick<Inputs, "demand" | "unit" | "maxBid">;

function namedDemand(flags: ExperimentFlags): Demand {
  refuseBidFileOptions(flags, "Give its path");
  const { distribution: demand = "uniform", maxBid = 1, blockSize } = flags;
  const bidders = flags.bidders ?? Math.min(BIDDERS_PER_SLOT * blockSize, MAX_BIDDERS);
  return { demand, unit: null, maxBid, bidders, distribution: (rank) => maxBid * DISTRIBUTIONS[demand](rank) };
}

async function fileDemand(path: string, flags: ExperimentFlags, mayReplay: boolean): Promise<Demand> {
  if (flags.distribution) throw new UsageError("a file and --distribution both give the demand. Leave one out.");
  const file = await readBidFiles(path, flags);
  const capped = capBids(file, flags.maxBid);
  note(describeReading(file, capped));
  const sizes = file.blocks.map(({ length }) => length).sort((a, b) => a - b);
  const usualSize = sizes[sizes.length >> 1];
  const replayable = sizes.length > 1 && sizes[sizes.length - 1] <= MAX_BIDDERS;
  const replay = mayReplay && replayable && flags.bidders === undefined && flags.shock === 1;
  return {
    demand: path,
    unit: file.unit,
    maxBid: capped.maxBid,
    distribution: empiricalDistribution(file.bids),
    bidders: flags.bidders ?? (replay ? usualSize : Math.min(usualSize, MOST_BIDDERS_BY_DEFAULT)),
    blocks: replay ? file.blocks : undefined,
  };
}

export async function readExperiment(
  path: string | undefined,
  flags: ExperimentFlags,
  { mayReplay } = { mayReplay: true },
): Promise<{ experiment: Experiment; inputs: Inputs }> {
  const { demand, unit, maxBid, distribution, bidders, blocks } =
    path === undefined ? namedDemand(flags) : await fileDemand(path, flags, mayReplay);
  const { blockSize, shock, seed } = flags;
  const auctions = flags.auctions ?? Math.min(blocks?.length ?? DEFAULT_AUCTIONS, MAX_AUCTIONS);
  const market = { k: blockSize, maxBid, tick: maxBid / TICKS_PER_CAP };
  const experiment = { market, distribution, bidders, blocks, shock, auctions, seed };
  if (peakBidders(experiment) > MAX_BIDDERS) {
    throw new UsageError(`the shock brings more than ${count(MAX_BIDDERS, "bidder")}. Lower --shock or --bidders.`);
  }
  const replayed = blocks !== undefined;
  return { experiment, inputs: { demand, replayed, unit, bidders, blockSize, maxBid, shock, auctions, seed } };
}
