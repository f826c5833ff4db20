import { type BidFile, capBids, describeReading, leaveOutOversized } from "@softbid/bid-files";
import { OptionError } from "@softbid/options";
import { count } from "../words.ts";
import { summarisedCohorts } from "./block-stats.ts";
import { allUsers, type Cohort } from "./cohort.ts";
import { CAP_RANK, DISTRIBUTIONS, type Distribution, empiricalDistribution } from "./distributions.ts";
import type { Experiment } from "./experiment.ts";
import { MAX_BIDDERS } from "./limits.ts";
import type { MarketOptions } from "./options.ts";
import { empiricalSizes, mixedSizes } from "./sizes.ts";
import { type DemandFunction, suppliedCohorts, suppliedDistribution } from "./supplied.ts";
import { type Trace, traceOf } from "./timeline.ts";

export const DEFAULT_AUCTIONS = 200;
const SLOTS_ASKED_PER_SLOT = 4;
/** A block shows only those who got in, so as many again stand for those who did not. */
const USERS_PER_SUMMARISED_SLOT = 2;
/** Keeps a run on a large file quick, unless the options ask for more. */
const MOST_BIDDERS_BY_DEFAULT = 2_000;
/** The highest rank that a draw can give. */
const TOP_RANK = 1 - 2 ** -53;

export interface Demand extends Pick<Experiment, "distribution" | "sizes" | "bidders" | "blocks" | "patience"> {
  readonly name: string;
  readonly maxBid: number;
  readonly highestValue: number;
  readonly file?: BidFile & { readonly oversized: number };
  readonly trace?: Trace;
  /** What was read, in a few sentences. */
  readonly reading?: string;
}

export type Settings = MarketOptions & Required<Pick<MarketOptions, "blockSize" | "shock" | "seed">>;

const usualCap = (distribution: Distribution) => distribution(CAP_RANK) || distribution(TOP_RANK) || 1;

export function drawnDemand(options: Settings): Demand {
  const { distribution: given = "uniform", blockSize, mixedSizes: largest } = options;
  const named = typeof given === "string";
  const distribution: Distribution = named
    ? (rank) => (options.maxBid ?? 1) * DISTRIBUTIONS[given](rank)
    : suppliedDistribution(given);
  if (largest && largest > blockSize)
    throw new OptionError((name) => `${name("mixedSizes")} must be at most ${name("blockSize")}.`);
  const sizes = largest ? mixedSizes(largest, distribution) : undefined;
  const usual = Math.ceil((SLOTS_ASKED_PER_SLOT * blockSize) / (sizes?.mean ?? 1));
  const highestValue = distribution(TOP_RANK);
  return {
    name: named ? given : "supplied",
    maxBid: options.maxBid ?? (named ? 1 : usualCap(distribution)),
    highestValue,
    distribution,
    sizes,
    bidders: options.bidders ?? Math.min(usual, MAX_BIDDERS),
  };
}

/** Replays the cohorts if it may. Otherwise each auction is drawn from all the users. */
function observedDemand(users: Cohort, cohorts: readonly Cohort[], replay: boolean, { bidders }: Settings) {
  const counts = cohorts.map(({ values }) => values.length).sort((a, b) => a - b);
  const usual = Math.max(counts[counts.length >> 1] ?? users.values.length, 1);
  const blocks = replay && counts[counts.length - 1] <= MAX_BIDDERS ? cohorts : undefined;
  const distribution = empiricalDistribution(users.values);
  return {
    distribution,
    highestValue: distribution(1),
    sizes: empiricalSizes(users),
    bidders: bidders ?? (blocks ? usual : Math.min(usual, MOST_BIDDERS_BY_DEFAULT)),
    blocks,
  };
}

function blockStatsDemand(file: BidFile, fullness: Float64Array, options: Settings): Demand {
  const { bidders = Math.min(USERS_PER_SUMMARISED_SLOT * options.blockSize, MAX_BIDDERS), shock } = options;
  if (shock !== 1) {
    throw new OptionError((name) => `getblockstats is replayed as it is. Leave out ${name("shock")}.`);
  }
  const cohorts = summarisedCohorts(file, fullness, { ...options, bidders });
  const users = allUsers(cohorts);
  if (users.values.length === 0)
    throw new OptionError((name) => `the blocks bring no users. Raise ${name("bidders")}.`);
  const observed = observedDemand(users, cohorts, true, { ...options, bidders });
  const read = `Read ${count(file.blocks.length, "block")} of getblockstats (unit: ${file.unit}).`;
  return {
    ...observed,
    name: options.path ?? "a file",
    maxBid: options.maxBid ?? usualCap(observed.distribution),
    file: { ...file, oversized: 0 },
    reading: [read, `A full one brings ${count(bidders, "user")}.`, ...file.remarks].join(" "),
  };
}

export function fileDemand(read: BidFile, options: Settings): Demand {
  const { bidders, shock, arrivals, patience, blockSeconds } = options;
  const replay = bidders === undefined && shock === 1 && arrivals !== "poisson";
  const wantsTimes = arrivals === "file" || blockSeconds !== undefined;
  if (wantsTimes && !read.timeline) throw new OptionError("the file has no arrival times to replay.");
  if (read.fullness) return blockStatsDemand(read, read.fullness, options);
  const file = leaveOutOversized(read, options.blockSize);
  const capped = capBids(file, options.maxBid);
  if (wantsTimes && (!replay || arrivals === "fixed")) {
    throw new OptionError(
      (name) =>
        `a file's own arrivals take no ${name("bidders")}, ${name("shock")} or other ${name("arrivals")}. Leave those out.`,
    );
  }
  const prefersTimes = !wantsTimes && replay && arrivals === undefined && Boolean(patience);
  const { arrivalHeights, includedSeconds } = file.timeline ?? {};
  const passesOverTimes = prefersTimes && file.timesAreGuessed && !arrivalHeights && !includedSeconds;
  const timed = wantsTimes || (prefersTimes && !passesOverTimes);
  const trace = timed && file.timeline ? traceOf(file, file.timeline, blockSeconds) : undefined;
  const cohorts = trace?.cohorts ?? file.blocks.map((values, block) => ({ values, sizes: file.blockSizes?.[block] }));
  const users = { values: file.bids, sizes: file.sizes };
  const demand = observedDemand(users, cohorts, replay && (cohorts.length > 1 || (timed && Boolean(trace))), options);
  if (trace && !demand.blocks) {
    throw new OptionError(
      (name) =>
        `over ${MAX_BIDDERS} bids arrive for one auction. Lower ${name("blockSeconds")}, or give ${name("arrivals")} fixed.`,
    );
  }
  return {
    ...demand,
    name: options.path ?? "a file",
    maxBid: capped.maxBid,
    file,
    trace,
    reading:
      describeReading(file, capped) + (passesOverTimes ? " Its times are replayed only with --block-seconds." : ""),
  };
}

export function functionDemand(demand: DemandFunction, options: Settings): Demand {
  const given = suppliedCohorts(demand, options.auctions ?? DEFAULT_AUCTIONS, options);
  const sized = given.some(({ sizes }) => sizes);
  const ones = ({ values }: Cohort) => new Uint32Array(values.length).fill(1);
  const ownPatience = given.some(({ patiences }) => patiences);
  const usual = ({ values }: Cohort) => new Float64Array(values.length).fill(options.patience ?? 0);
  const cohorts = given.map((cohort) => ({
    ...cohort,
    ...(sized && { sizes: cohort.sizes ?? ones(cohort) }),
    ...(ownPatience && { patiences: cohort.patiences ?? usual(cohort) }),
  }));
  const longest = (most: number, { patiences }: Cohort) => patiences?.reduce((a, b) => Math.max(a, b), most) ?? most;
  const users = allUsers(cohorts);
  if (users.values.length === 0) throw new OptionError("demand gave no users at all.");
  const observed = observedDemand(users, cohorts, true, options);
  const patience = ownPatience ? cohorts.reduce(longest, 0) : undefined;
  return { ...observed, patience, name: "a function", maxBid: options.maxBid ?? usualCap(observed.distribution) };
}
