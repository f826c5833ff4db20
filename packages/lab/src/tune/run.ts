import { baseUnitsPerUnit } from "@softbid/bid-files";
import { meanSquare } from "../demand/distributions.ts";
import { type Experiment, slotDistribution } from "../demand/experiment.ts";
import type { Inputs } from "../demand/inputs.ts";
import { type LoadedExperiment, loadExperiment } from "../demand/load-experiment.ts";
import { EXPERIMENT_CHECKS, type ExperimentOptions, type Host } from "../demand/options.ts";
import { amount } from "../format.ts";
import { checkOptions, number, OptionError, oneOf } from "../options/checks.ts";
import { count, percent } from "../words.ts";
import { type MarginTuning, tuneMargin } from "./margin.ts";
import { type Tuning, tune } from "./tune.ts";

export const TUNED_RULES = ["bayesian", "plateau"] as const;

const DEFAULT_OFF_PLATEAU_SHARE = 0.01;
/** A share of one in a hundred needs more auctions than a mean does. */
const DEFAULT_PLATEAU_AUCTIONS = 2000;
/** With none seen in n auctions, a share is below 3/n with 95% confidence. */
const EXPECTED_TO_SEE = 3;

export interface TuneOptions extends ExperimentOptions {
  readonly mechanism?: (typeof TUNED_RULES)[number];
  /** For `bayesian`: the least share of the optimal welfare to accept. */
  readonly minWelfare?: number;
  /** For `plateau`: the largest share of auctions off the plateau to accept. */
  readonly offPlateau?: number;
}

/** Genesis parameters, in base units, and their reasons, in the unit of the bids. */
interface Recommendation<Name, Options, Analysis> {
  readonly mechanism: Name;
  readonly blockSize: number;
  readonly maxBid: string;
  readonly ruleOptions: Options;
  readonly analysis: Analysis & { readonly inputs: Inputs; readonly baseUnitsPerUnit: number };
}

type BayesianOption = "m" | "c" | "L";
export type BayesianResult = Recommendation<"bayesian", Pick<Tuning, BayesianOption>, Omit<Tuning, BayesianOption>>;
export type PlateauResult = Recommendation<"plateau", Pick<MarginTuning, "margin" | "level">, MarginTuning>;

function recommend<const Name, Options, Analysis extends { readonly maxBid: number }>(
  mechanism: Name,
  inputs: Inputs,
  analysis: Analysis,
  optionsIn: (baseUnits: number) => Options,
): Recommendation<Name, Options, Analysis> {
  const baseUnits = baseUnitsPerUnit(analysis.maxBid);
  return {
    mechanism,
    blockSize: inputs.blockSize,
    maxBid: String(Math.round(analysis.maxBid * baseUnits)),
    ruleOptions: optionsIn(baseUnits),
    analysis: { inputs, baseUnitsPerUnit: baseUnits, ...analysis },
  };
}

function bayesianWarnings({ c, floor, belowFloorShare, maxBid }: Tuning, experiment: Experiment) {
  const trueC = meanSquare(slotDistribution(experiment), maxBid);
  const least = experiment.sizes ? `30 bids or ${floor} slots` : `${floor} bids`;
  return [
    belowFloorShare > 0 &&
      `${percent(belowFloorShare, 0)} of auctions have fewer than ${least}, and pay the miner nothing. That floor is twice --block-size, and at least 30.`,
    Math.abs(trueC - c) > 0.01 * c &&
      `At this cap the mean b² is ${amount(trueC)}, but a chain keeps c at ${c}, so lying pays. Try another --max-bid.`,
  ];
}

function plateauWarnings({ thinShare, wantedOffPlateauShare: wanted }: MarginTuning, { auctions, blocks }: Experiment) {
  const distinct = Math.min(auctions, blocks?.length ?? auctions);
  const remedy = blocks ? "Give more blocks" : "Raise --auctions";
  return [
    thinShare > wanted &&
      `${percent(thinShare)} of auctions have too few bids to be on the plateau at any margin, so this margin aims for that share. Lower --block-size to do better.`,
    wanted * distinct < EXPECTED_TO_SEE &&
      `${count(distinct, "auction")} cannot show that a share is below ${amount(Math.min(1, EXPECTED_TO_SEE / distinct), 2)}, so the margin may be too small. ${remedy}.`,
  ];
}

function warn(host: Host, warnings: readonly (string | false)[]): void {
  for (const warning of warnings) if (warning) host.note?.(`warning: ${warning}`);
}

function tuneBayesian({ experiment, inputs }: LoadedExperiment, options: TuneOptions, host: Host): BayesianResult {
  const wishes = { keepCap: options.maxBid !== undefined, minWelfare: options.minWelfare };
  const tuning = tune(experiment, wishes, host.progress);
  warn(host, bayesianWarnings(tuning, experiment));
  const { m, c, L, ...analysis } = tuning;
  return recommend("bayesian", inputs, analysis, () => ({ m, c, L }));
}

function tunePlateau(loaded: LoadedExperiment, options: TuneOptions, host: Host): PlateauResult {
  const { offPlateau = DEFAULT_OFF_PLATEAU_SHARE } = options;
  const auctions = options.auctions ?? (loaded.experiment.blocks ? loaded.inputs.auctions : DEFAULT_PLATEAU_AUCTIONS);
  const experiment = { ...loaded.experiment, auctions };
  const tuning = tuneMargin(experiment, offPlateau, host.progress);
  warn(host, plateauWarnings(tuning, experiment));
  return recommend("plateau", { ...loaded.inputs, auctions }, tuning, (baseUnits) => ({
    margin: tuning.margin,
    level: Math.round(tuning.level * baseUnits),
  }));
}

export async function runTune(options: TuneOptions, host: Host = {}): Promise<BayesianResult | PlateauResult> {
  const shares = { minWelfare: number(0, 1), offPlateau: number(0, 1) };
  checkOptions(options, { ...EXPERIMENT_CHECKS, ...shares, mechanism: oneOf(TUNED_RULES) });
  const isPlateau = options.mechanism === "plateau";
  if (isPlateau && options.minWelfare !== undefined) {
    throw new OptionError("--min-welfare is for bayesian. Under plateau the highest bids always win.");
  }
  if (!isPlateau && options.offPlateau !== undefined) {
    throw new OptionError("--off-plateau is for plateau. Add --mechanism plateau, or leave it out.");
  }
  return (isPlateau ? tunePlateau : tuneBayesian)(await loadExperiment(options, host), options, host);
}
