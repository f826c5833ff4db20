import { meanSquare, type Tuning, tune } from "@softbid/lab";
import { baseUnitsPerUnit } from "@softbid/lab/bid-files/base-units";
import { amount } from "@softbid/lab/report/format";
import { percent } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, decimalNumber } from "../arguments.ts";
import { addExperimentFlags, type ExperimentFlags, readExperiment } from "../lab/experiment-flags.ts";
import { tuneText } from "../lab/tune-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

interface TuneFlags extends ExperimentFlags {
  readonly minWelfare?: number;
}

export function define(command: Command): void {
  addExperimentFlags(command, "auctions to run for each setting (default: 200, or each of a file's blocks once)")
    .option("--min-welfare <share>", "earn most while keeping this share of the best welfare", decimalNumber(0, 1))
    .action(run);
  addExample(command, "tune fees.csv --block-size 100", "tune --min-welfare 0.9 --json > params.json");
}

function warnings({ c, floor, belowFloorShare }: Tuning, trueC: number): string[] {
  return [
    belowFloorShare > 0 &&
      `${percent(belowFloorShare, 0)} of auctions have fewer than ${floor} bids, and pay the miner nothing. That floor is twice --block-size, and at least 30.`,
    Math.abs(trueC - c) > 0.01 * c &&
      `At this cap the mean b² is ${amount(trueC)}, but a chain keeps c at ${c}, so lying pays. Try another --max-bid.`,
  ].filter((warning) => warning !== false);
}

async function run(path: string | undefined, flags: TuneFlags): Promise<void> {
  const { experiment, inputs } = await readExperiment(path, flags);
  const options = { keepCap: flags.maxBid !== undefined, minWelfare: flags.minWelfare };
  const tuning = await withProgress("Tuning", (progress) => tune(experiment, options, progress));
  for (const warning of warnings(tuning, meanSquare(experiment.distribution, tuning.maxBid)))
    note(`warning: ${warning}`);
  if (!flags.json) return print(tuneText(tuning, inputs));

  const { m, c, L, ...analysis } = tuning;
  const baseUnits = baseUnitsPerUnit(tuning.maxBid);
  printJson({
    mechanism: "bayesian",
    blockSize: inputs.blockSize,
    maxBid: String(Math.round(tuning.maxBid * baseUnits)),
    ruleOptions: { m, c, L },
    analysis: { inputs, baseUnitsPerUnit: baseUnits, ...analysis },
  });
}
