import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { BidFile } from "@softbid/bid-files";
import { checkOptions, whole } from "@softbid/options/schemas";
import type { RuleResult } from "../compare/result.ts";
import { type CompareOptions, compareSchema } from "../compare/run.ts";
import type { Skipped } from "../contestants/choose.ts";
import type { Inputs } from "../demand/inputs.ts";
import { readDemandFile } from "../demand/load-experiment.ts";
import type { Host } from "../demand/options.ts";
import { flag } from "../flag.ts";
import { range } from "../statistics.ts";
import { MAX_THREADS, runAll, runnerOf } from "../threads.ts";
import { type GridOptions, gridOf, type Setting } from "./grid.ts";
import { comparingOn, type Done, type Readings } from "./task.ts";

/** It holds for each setting, once the lists are taken apart. */
export const sweepSchema = compareSchema.extend({
  threads: flag(whole(1, MAX_THREADS), "n", "settings to run at once (default: one for each core)"),
});

export type SweepOptions = GridOptions & { readonly threads?: number };

export interface SweepRow extends Inputs, Omit<RuleResult, "timeline"> {
  /** The value of each swept option. */
  readonly setting: Setting["point"];
}

export interface Sweep {
  /** The options that were given more than one value. */
  readonly swept: readonly string[];
  /** One for each setting and rule. */
  readonly rows: readonly SweepRow[];
  readonly skipped: readonly (Skipped & Pick<SweepRow, "setting">)[];
  readonly remarks: readonly string[];
}

async function readFiles(settings: readonly CompareOptions[], host: Host): Promise<Readings> {
  const readings = new Map<number | undefined, BidFile>();
  for (const options of settings) {
    const { path, slotSize } = options;
    if (path === undefined || readings.has(slotSize)) continue;
    readings.set(slotSize, await readDemandFile(path, options, host));
  }
  return readings;
}

function newThread(readings: Readings) {
  const worker = new Worker(new URL("./sweep.worker.ts", import.meta.url), { workerData: readings, execArgv: [] });
  return runnerOf<CompareOptions, Done>(worker);
}

/** A function cannot cross to another thread. */
function holdsFunctions({ demand, distribution, mechanisms, mechanism, rule }: CompareOptions): boolean {
  return [demand, distribution, mechanisms, mechanism, rule]
    .flat()
    .some((given) => given !== undefined && typeof given !== "string");
}

export async function runSweep({ threads, ...options }: SweepOptions = {}, host: Host = {}): Promise<Sweep> {
  checkOptions(sweepSchema, { threads });
  const { swept, settings } = gridOf(options);
  const tasks = settings.map((setting) => setting.options);
  const readings = await readFiles(tasks, host);
  const wanted = tasks.some(holdsFunctions)
    ? 1
    : Math.min(threads ?? availableParallelism(), MAX_THREADS, tasks.length);
  const runners = wanted > 1 ? range(wanted).map(() => newThread(readings)) : [{ run: comparingOn(readings) }];
  const results = await runAll(tasks, runners, host.progress);
  for (const note of new Set(results.flatMap(({ notes }) => notes))) host.note?.(note);

  const runs = results.map(({ comparison }, index) => ({ ...comparison, setting: settings[index].point }));
  return {
    swept,
    rows: runs.flatMap(({ setting, inputs, mechanisms }) =>
      mechanisms.map(({ timeline: _, ...result }) => ({ setting, ...inputs, ...result })),
    ),
    skipped: runs.flatMap(({ setting, skipped }) => skipped.map((rule) => ({ ...rule, setting }))),
    remarks: [...new Set(runs.flatMap(({ remarks }) => remarks))],
  };
}
