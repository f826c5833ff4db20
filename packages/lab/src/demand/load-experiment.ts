import { FILE_OPTIONS, readBidFiles } from "@softbid/bid-files";
import { OptionError, type Wording } from "@softbid/options";
import { count } from "../words.ts";
import { type Experiment, peakBidders } from "./experiment.ts";
import type { Inputs } from "./inputs.ts";
import { MAX_AUCTIONS, MAX_BIDDERS } from "./limits.ts";
import type { Host, MarketOptions } from "./options.ts";
import { DEFAULT_AUCTIONS, type Demand, drawnDemand, fileDemand, functionDemand, type Settings } from "./sources.ts";
import type { Trace } from "./timeline.ts";

const TICKS_PER_CAP = 1e9;
const DEFAULT_BLOCK_SIZE = 50;

export interface Purpose {
  /** Whether a rule that needs no cap goes without, unless the options set one. */
  readonly liftCap?: boolean;
}

export interface LoadedExperiment {
  readonly experiment: Experiment;
  readonly inputs: Inputs;
  readonly trace?: Trace;
  readonly remarks: readonly string[];
}

/** Refuses options that this kind of demand would ignore. */
function refuse(options: object, names: readonly string[], fault: string | Wording): void {
  const given = Object.entries(options).find(([name, value]) => value !== undefined && names.includes(name));
  if (given) throw new OptionError((name) => `${name(given[0])} ${typeof fault === "string" ? fault : fault(name)}`);
}

export function readDemandFile(path: string, options: MarketOptions, { read = readBidFiles }: Host) {
  return read(path, Object.fromEntries(Object.entries(options).filter(([name]) => name in FILE_OPTIONS)));
}

async function demandOf(options: Settings, host: Host): Promise<Demand> {
  const { path, bids, demand, arrivals, shock } = options;
  if (path !== undefined || bids) {
    refuse(options, ["distribution", "demand"], "and a file both give the demand. Leave one out.");
    if (bids) refuse(options, ["path", ...Object.keys(FILE_OPTIONS)], "comes too late for bids. Give it to readBids.");
    refuse(options, ["mixedSizes"], (name) => `is for drawn values. For a file's own sizes, give ${name("slotSize")}.`);
    return fileDemand(bids ?? (await readDemandFile(path as string, options, host)), options);
  }
  refuse(
    options,
    [...Object.keys(FILE_OPTIONS), "blockSeconds"],
    "applies to a file. Give its path, or leave the flag out.",
  );
  if (arrivals === "file")
    throw new OptionError((name) => `${name("arrivals")} file applies to a file. Give its path.`);
  if (!demand) return drawnDemand(options);
  const own = ["distribution", "bidders", "mixedSizes", "arrivals", ...(shock === 1 ? [] : ["shock"])];
  refuse(options, own, "does not go with a demand function, which says who arrives. Leave one out.");
  return functionDemand(demand, options);
}

function amountUnitOf({ file }: Demand): string | null {
  if (!file) return null;
  if (file.money) return file.money.unit;
  return file.unit === "as written" ? file.unit : `sum of rates in ${file.unit}`;
}

/** Takes options that `checkOptions` has passed. */
export async function loadExperiment(
  options: MarketOptions,
  host: Host = {},
  { liftCap = false }: Purpose = {},
): Promise<LoadedExperiment> {
  const { blockSize = DEFAULT_BLOCK_SIZE, shock = 1, seed = 1, waitCost = 0, warmUp, maxStanding } = options;
  const demand = await demandOf({ ...options, blockSize, shock, seed }, host);
  const { distribution, sizes, bidders, blocks, maxBid, file, trace, patience = options.patience ?? 0 } = demand;
  if (demand.reading) host.note?.(demand.reading);
  const auctions = options.auctions ?? Math.min(blocks?.length ?? DEFAULT_AUCTIONS, MAX_AUCTIONS);
  const poisson = options.arrivals === "poisson";
  const experiment: Experiment = {
    market: { k: blockSize, maxBid, tick: maxBid / TICKS_PER_CAP },
    highestValue: liftCap && options.maxBid === undefined ? demand.highestValue : undefined,
    moneyPerSlot: file?.money?.perSlot,
    ...{
      distribution,
      sizes,
      bidders,
      poisson,
      blocks,
      shock,
      patience,
      maxStanding,
      waitCost,
      warmUp,
      auctions,
      seed,
    },
  };
  if (peakBidders(experiment) > MAX_BIDDERS) {
    throw new OptionError(
      (name) =>
        `the shock brings more than ${count(MAX_BIDDERS, "bidder")}. Lower ${name("shock")} or ${name("bidders")}.`,
    );
  }
  const inputs: Inputs = {
    demand: demand.name,
    replayed: blocks !== undefined,
    unit: file?.unit ?? null,
    amountUnit: amountUnitOf(demand),
    ...{ bidders, blockSize, maxBid, shock, auctions, seed, patience, waitCost },
    arrivals: trace ? "file" : poisson ? "poisson" : "fixed",
    sized: sizes !== undefined,
    slotSize: file?.sizes ? (options.slotSize ?? file.money?.perSlot ?? null) : null,
    mixedSizes: options.mixedSizes ?? null,
    oversizedBids: file?.oversized ?? 0,
    blockSeconds: options.blockSeconds ?? null,
    warmUp: warmUp ?? null,
    maxStanding: maxStanding ?? null,
  };
  return { experiment, inputs, trace, remarks: file?.remarks ?? [] };
}
