import type { Terms } from "@softbid/mechanism";
import { checkOptions } from "@softbid/options/schemas";
import type * as z from "zod";
import { chooseContestants, ruleSchema } from "../contestants/choose.ts";
import { loadExperiment } from "../demand/load-experiment.ts";
import { type Host, marketSchema } from "../demand/options.ts";
import type { Trace } from "../demand/timeline.ts";
import { bestWelfare } from "../market/best-welfare.ts";
import { Group, type Waits } from "../market/waits.ts";
import { runRule } from "./compare.ts";
import { burntIn, type JudgedRecord } from "./measures.ts";
import type { Comparison } from "./result.ts";

export const compareSchema = marketSchema.extend(ruleSchema.shape);
export type CompareOptions = z.input<typeof compareSchema>;

export interface AuctionRow extends JudgedRecord {
  readonly name: string;
  /** From 1. */
  readonly auction: number;
  readonly burnt: number;
  readonly options: Terms;
}

export interface Simulation extends Comparison {
  /** One for each rule and auction. */
  readonly rows: readonly AuctionRow[];
}

function recordedWaits({ recordedWaits }: Trace, auctions: number): Waits | undefined {
  if (!recordedWaits) return undefined;
  const users = new Group();
  for (const [index, waits] of recordedWaits.slice(0, auctions).entries()) {
    users.arrivals += waits.length;
    // As in the run, whoever is still waiting at its end has not been served.
    for (const wait of waits) if (index + wait < auctions) users.serve(Math.floor(wait));
  }
  return users.waits();
}

async function run(options: CompareOptions, host: Host, onRow?: (row: AuctionRow) => void): Promise<Comparison> {
  checkOptions(compareSchema, options);
  const { experiment, inputs, trace, remarks } = await loadExperiment(options, host, { liftCap: true });
  const { contestants, skipped } = await chooseContestants(options, experiment);
  for (const { reason } of skipped) host.note?.(`Left out: ${reason}`);
  if (inputs.waitCost > 0 && inputs.patience === 0)
    host.note?.("Nobody waits without --patience, so --wait-cost does nothing.");
  const optima = bestWelfare(experiment);
  const mechanisms = contestants.map((contestant, done) => {
    const progress = (share: number) => host.progress?.((done + share) / contestants.length);
    const { result, records } = runRule(contestant, experiment, optima, progress);
    for (const [index, record] of records.entries()) {
      onRow?.({ name: result.name, auction: index + 1, ...record, burnt: burntIn(record), options: result.options });
    }
    return result;
  });
  const recorded = trace && recordedWaits(trace, inputs.auctions);
  return { inputs, mechanisms, skipped, remarks, ...(recorded && { recorded }) };
}

export function runCompare(options: CompareOptions = {}, host: Host = {}): Promise<Comparison> {
  return run(options, host);
}

/** A comparison that also keeps every auction. */
export async function runSimulation(options: CompareOptions = {}, host: Host = {}): Promise<Simulation> {
  const rows: AuctionRow[] = [];
  return { ...(await run(options, host, (row) => rows.push(row))), rows };
}
