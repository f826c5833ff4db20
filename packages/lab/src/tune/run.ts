import { baseUnitsPerUnit } from "@softbid/bid-files";
import { OptionError } from "@softbid/options";
import { checkOptions, number, oneOf } from "@softbid/options/schemas";
import type * as z from "zod";
import { meanSquare } from "../demand/distributions.ts";
import { type Experiment, slotDistribution } from "../demand/experiment.ts";
import type { Inputs } from "../demand/inputs.ts";
import { type LoadedExperiment, loadExperiment } from "../demand/load-experiment.ts";
import { auctionsFlag, experimentSchema, type Host } from "../demand/options.ts";
import { flag } from "../flag.ts";
import { amount } from "../format.ts";
import { count, percent } from "../words.ts";
import { type MarginTuning, tuneMargin } from "./margin.ts";
import { type Tuning, tune } from "./tune.ts";

const DEFAULT_OFF_PLATEAU_SHARE = 0.01;
/** A share of one in a hundred needs more auctions than a mean does. */
const DEFAULT_PLATEAU_AUCTIONS = 2000;
/** With none seen in n auctions, a share is below 3/n with 95% confidence. */
const EXPECTED_TO_SEE = 3;

export const tuneSchema = experimentSchema.extend({
  auctions: auctionsFlag("auctions for each setting (default: 200, 2000 for plateau, or a file's blocks)"),
  mechanism: flag(oneOf(["bayesian", "plateau"]), "name", "the rule to tune: bayesian (the default) or plateau"),
  minWelfare: flag(number(0, 1), "share", "bayesian: earn most while keeping this share of the best welfare"),
  offPlateau: flag(number(0, 1), "share", "plateau: the most auctions to leave off the plateau (default: 0.01)"),
});

export type TuneOptions = z.input<typeof tuneSchema>;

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

export async function runTune(options: TuneOptions = {}, host: Host = {}): Promise<BayesianResult | PlateauResult> {
  checkOptions(tuneSchema, options);
  const isPlateau = options.mechanism === "plateau";
  if (isPlateau && options.minWelfare !== undefined) {
    throw new OptionError(
      (name) => `${name("minWelfare")} is for bayesian. Under plateau the highest bids always win.`,
    );
  }
  if (!isPlateau && options.offPlateau !== undefined) {
    throw new OptionError(
      (name) => `${name("offPlateau")} is for plateau. Add ${name("mechanism")} plateau, or leave it out.`,
    );
  }
  return (isPlateau ? tunePlateau : tuneBayesian)(await loadExperiment(options, host), options, host);
}
