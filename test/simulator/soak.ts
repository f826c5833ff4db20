import { Command, InvalidArgumentError, Option } from "commander";
import { loadSimulator } from "./bundle.ts";
import { MUTATIONS } from "./mutations.ts";
import type { Run } from "./run.ts";
import { describeFailure, summarise } from "./summary.ts";

const SEEDS_PER_PROGRESS_LINE = 1000;

export interface SimulatorOptions {
  readonly seeds: number;
  readonly first: number;
  readonly replay?: number;
  readonly without?: string;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number below a billion.");
  return Number(text);
}

export function simulatorCommand(): Command {
  return new Command("soak")
    .option("--seeds <count>", "how many seeds to simulate", wholeNumber, 10_000)
    .option("--first <seed>", "the first of them", wholeNumber, 1)
    .option("--replay <seed>", "run only this seed, and print its trace", wholeNumber)
    .addOption(new Option("--without <rule>", "take a rule out of the product").choices(Object.keys(MUTATIONS)));
}

/** Whether every seed passed. */
export async function soakSimulator({ seeds, first, replay, without }: SimulatorOptions): Promise<boolean> {
  const { runSeed } = await loadSimulator(without === undefined ? undefined : MUTATIONS[without]);
  if (replay !== undefined) return runSeed(replay, console.log).failure === undefined;
  if (seeds === 0) return true;

  const runs: Run[] = [];
  for (let seed = first; seed < first + seeds; seed++) {
    const run = runSeed(seed);
    runs.push(run);
    if (run.failure) console.log(`${describeFailure(run)}. See it with --replay ${seed}`);
    if (runs.length % SEEDS_PER_PROGRESS_LINE === 0) console.error(`${runs.length} of ${seeds} seeds`);
  }
  const { user, system } = process.cpuUsage();
  console.log(summarise(runs));
  console.log(`It took ${process.uptime().toFixed(0)} s, and ${((user + system) / 1e6).toFixed(0)} s of CPU.`);
  return runs.every(({ failure }) => !failure);
}
