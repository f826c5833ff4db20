/** `softbid/lab`: the lab's commands as functions. Options are the flags in camel case, and results are their JSON. */

import { type BidFile, type BidFileOptions, readBidFiles } from "@softbid/bid-files";
import { runAudit } from "./audit/run.ts";
import { runCompare, runSimulation } from "./compare/run.ts";
import { FILE_CHECKS, type Host } from "./demand/options.ts";
import { checkOptions, OptionError, ofType, withOptionNames } from "./options/checks.ts";
import { runSweep } from "./sweep/run.ts";
import { runTune } from "./tune/run.ts";

export type { CustomRule } from "@softbid/mechanism";
export type { Comparison, RuleResult } from "./compare/result.ts";
export type { CompareOptions, Simulation } from "./compare/run.ts";
export { listRules as rules } from "./contestants/list.ts";
export type { DemandFunction, User } from "./demand/supplied.ts";
export type { Sweep, SweepOptions } from "./sweep/run.ts";
export type { TuneOptions } from "./tune/run.ts";

type Listeners = Pick<Host, "note" | "progress">;

function rethrow(error: unknown): never {
  throw error instanceof OptionError ? new RangeError(withOptionNames(error.message)) : error;
}

function forPrograms<Options, Result>(run: (options: Options, host?: Host) => Promise<Result>) {
  return (options = {} as Options, listeners?: Listeners): Promise<Result> => run(options, listeners).catch(rethrow);
}

export const compare = forPrograms(runCompare);
export const simulate = forPrograms(runSimulation);
export const sweep = forPrograms(runSweep);
export const audit = forPrograms(runAudit);
export const tune = forPrograms(runTune);

type ReadOptions = Omit<BidFileOptions, "onProgress">;

const read = forPrograms(async ({ path, ...options }: ReadOptions & { readonly path: string }) => {
  checkOptions({ path: path ?? null, ...options }, { path: ofType("string"), ...FILE_CHECKS });
  return readBidFiles(path, options);
});

/** Reads a file or folder once, for the other functions to take as `bids`. */
export function readBids(
  path: string | (ReadOptions & { readonly path: string }),
  options?: ReadOptions,
): Promise<BidFile> {
  return read({ ...options, ...(typeof path === "string" ? { path } : path) });
}
