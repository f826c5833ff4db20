/** `softbid/lab`: the lab's commands as functions. Options are the flags in camel case, and results are their JSON. */

import { type BidFile, type BidFileOptions, FILE_OPTIONS, readBidFiles } from "@softbid/bid-files";
import { checkOptions } from "@softbid/options/schemas";
import * as z from "zod";

export type { CustomRule } from "@softbid/mechanism";
export { runAudit as audit } from "./audit/run.ts";
export type { Comparison, RuleResult } from "./compare/result.ts";
export {
  type CompareOptions,
  runCompare as compare,
  runSimulation as simulate,
  type Simulation,
} from "./compare/run.ts";
export type { UserRow } from "./compare/users.ts";
export { ruleToWrap as ruleNamed } from "./contestants/custom-rule.ts";
export { listRules as rules } from "./contestants/list.ts";
export type { DemandFunction, User } from "./demand/supplied.ts";
export { runSweep as sweep, type Sweep, type SweepOptions } from "./sweep/run.ts";
export { runTune as tune, type TuneOptions } from "./tune/run.ts";

type ReadOptions = Omit<BidFileOptions, "onProgress">;

const readSchema = z.strictObject({ path: z.string(), ...FILE_OPTIONS });

/** Reads a file or folder once, for the other functions to take as `bids`. */
export async function readBids(
  path: string | (ReadOptions & { readonly path: string }),
  options?: ReadOptions,
): Promise<BidFile> {
  const { path: file, ...checked } = checkOptions(readSchema, {
    ...options,
    ...(typeof path === "string" ? { path } : path),
  });
  return readBidFiles(file, checked);
}
