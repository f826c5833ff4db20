import { chooseContestant } from "../contestants/choose.ts";
import { loadExperiment } from "../demand/load-experiment.ts";
import type { Host } from "../demand/options.ts";
import { DEFAULT_AUCTIONS } from "../demand/sources.ts";
import { planAudit } from "./audit.ts";
import type { AuditOptions } from "./options.ts";

/** Every thread makes the same plan from the same checked options. */
export async function prepareAudit(options: AuditOptions, host?: Host) {
  // Only the patient user waits. Everyone else leaves after one auction.
  const demand = { ...options, patience: undefined, waitCost: undefined };
  const loaded = await loadExperiment(demand, host);
  // A file's blocks are drawn again and again, however few they are.
  const { auctions = DEFAULT_AUCTIONS } = options;
  const [experiment, inputs] = [
    { ...loaded.experiment, auctions },
    { ...loaded.inputs, auctions },
  ];
  const contestant = await chooseContestant(options, experiment);
  return { experiment, inputs, contestant, plan: planAudit(contestant, experiment, options) };
}
