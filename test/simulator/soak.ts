import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { Command, InvalidArgumentError, Option } from "commander";
import { loadSimulator, withBundle } from "./bundle.ts";
import { MUTATIONS } from "./mutations.ts";
import type { Run } from "./run.ts";
import { describeFailure, summarise } from "./summary.ts";

const SEEDS_PER_PROGRESS_LINE = 1000;
const MAX_WORKERS = 256;

export interface SimulatorOptions {
  readonly seeds: number;
  readonly first: number;
  readonly workers: number;
  readonly replay?: number;
  readonly without?: string;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number below a billion.");
  return Number(text);
}

function workerCount(text: string): number {
  const count = wholeNumber(text);
  if (count < 1 || count > MAX_WORKERS) throw new InvalidArgumentError(`Give a number from 1 to ${MAX_WORKERS}.`);
  return count;
}

export function simulatorCommand(): Command {
  return new Command("soak")
    .option("--seeds <count>", "how many seeds to simulate", wholeNumber, 10_000)
    .option("--first <seed>", "the first of them", wholeNumber, 1)
    .option("--workers <count>", "how many threads share them", workerCount, 1)
    .option("--replay <seed>", "run only this seed, and print its trace", wholeNumber)
    .addOption(new Option("--without <rule>", "take a rule out of the product").choices(Object.keys(MUTATIONS)));
}

/** Each worker takes the next seed that nobody has. */
function runInWorkers(bundle: string, { seeds, first, workers }: SimulatorOptions, onRun: (run: Run) => void) {
  const nextSeed = new Int32Array(new SharedArrayBuffer(4)).fill(first);
  const workerData = { bundle, nextSeed, endSeed: first + seeds };
  const start = () => new Worker(new URL("./soak.worker.mjs", import.meta.url), { workerData, execArgv: [] });
  return Promise.all(
    Array.from({ length: Math.min(workers, seeds) }, () => once(start().on("message", onRun), "exit")),
  );
}

/** Whether every seed passed. */
export async function soakSimulator(options: SimulatorOptions): Promise<boolean> {
  const { seeds, replay, without } = options;
  const mutation = without === undefined ? undefined : MUTATIONS[without];
  if (replay !== undefined) {
    const { runSeed } = await loadSimulator(mutation);
    return (await runSeed(replay, console.log)).failure === undefined;
  }
  if (seeds === 0) return true;

  const runs: Run[] = [];
  const note = (run: Run) => {
    runs.push(run);
    if (run.failure) console.log(`${describeFailure(run)}. See it with --replay ${run.seed}`);
    if (runs.length % SEEDS_PER_PROGRESS_LINE === 0) console.error(`${runs.length} of ${seeds} seeds`);
  };
  await withBundle(mutation, (bundle) => runInWorkers(bundle, options, note));
  if (runs.length < seeds) throw new Error(`only ${runs.length} of ${seeds} seeds came to an end`);
  const { user, system } = process.cpuUsage();
  console.log(summarise(runs));
  console.log(`It took ${process.uptime().toFixed(0)} s, and ${((user + system) / 1e6).toFixed(0)} s of CPU.`);
  return runs.every(({ failure }) => !failure);
}
