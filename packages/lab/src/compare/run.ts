import type { Terms } from "@softbid/mechanism";
import { checkOptions, oneOf } from "@softbid/options/schemas";
import type * as z from "zod";
import { chooseContestants, ruleSchema } from "../contestants/choose.ts";
import { loadExperiment } from "../demand/load-experiment.ts";
import { type Host, marketSchema } from "../demand/options.ts";
import type { Trace } from "../demand/timeline.ts";
import { flag } from "../flag.ts";
import { bestWelfare } from "../market/best-welfare.ts";
import { Group, type Waits } from "../market/waits.ts";
import { BIDDINGS, runRule } from "./compare.ts";
import { burntIn, type JudgedRecord } from "./measures.ts";
import type { Comparison } from "./result.ts";
import { followUsers, type UserRow } from "./users.ts";

export const compareSchema = marketSchema.extend(ruleSchema.shape).extend({
  bidding: flag(
    oneOf(BIDDINGS),
    "kind",
    "assumed, learned from each rule's quotes, or learned-once, where a bid then stands unchanged as on a chain (default: assumed)",
  ),
});
export type CompareOptions = z.input<typeof compareSchema>;

export interface AuctionRow extends JudgedRecord {
  readonly name: string;
  /** From 1. */
  readonly auction: number;
  readonly burnt: number;
  readonly options: Terms;
}

export interface Simulation<Row = AuctionRow> extends Comparison {
  /** One for each rule and auction, or for each rule and user. */
  readonly rows: readonly Row[];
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

/** Each list that is given gets its rows. */
async function run(
  options: CompareOptions,
  host: Host,
  rows: { auctions?: AuctionRow[]; users?: UserRow[] } = {},
): Promise<Comparison> {
  const { experiment, inputs, trace, remarks } = await loadExperiment(options, host, { liftCap: true });
  const { contestants, skipped } = await chooseContestants(options, experiment);
  for (const { reason } of skipped) host.note?.(`Left out: ${reason}`);
  if (inputs.waitCost > 0 && inputs.patience === 0)
    host.note?.("Nobody waits without --patience, so --wait-cost does nothing.");
  const optima = bestWelfare(experiment);
  const mechanisms = contestants.map((contestant, done) => {
    const progress = (share: number) => host.progress?.((done + share) / contestants.length);
    const onTurn = rows.users && followUsers(contestant.rule.name, rows.users);
    const { result, records } = runRule(contestant, experiment, optima, { bidding: options.bidding, progress, onTurn });
    for (const [index, record] of records.entries()) {
      rows.auctions?.push({
        name: result.name,
        auction: index + 1,
        ...record,
        burnt: burntIn(record),
        options: result.options,
      });
    }
    return result;
  });
  const recorded = trace && recordedWaits(trace, inputs.auctions);
  return { inputs, mechanisms, skipped, remarks, ...(recorded && { recorded }) };
}

export async function runCompare(options: CompareOptions = {}, host: Host = {}): Promise<Comparison> {
  checkOptions(compareSchema, options);
  return run(options, host);
}

const simulationSchema = compareSchema.extend({ per: oneOf(["auction", "user"]).optional() });

/** A comparison that also keeps every auction, or every user. */
export function runSimulation(options: CompareOptions & { per: "user" }, host?: Host): Promise<Simulation<UserRow>>;
export function runSimulation(options?: CompareOptions & { per?: "auction" }, host?: Host): Promise<Simulation>;
export async function runSimulation(
  options: z.input<typeof simulationSchema> = {},
  host: Host = {},
): Promise<Simulation<AuctionRow | UserRow>> {
  checkOptions(simulationSchema, options);
  const rows: never[] = [];
  return { ...(await run(options, host, options.per === "user" ? { users: rows } : { auctions: rows })), rows };
}
