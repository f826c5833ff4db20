import { chooseContestant } from "../contestants/choose.ts";
import { loadExperiment } from "../demand/load-experiment.ts";
import type { Host } from "../demand/options.ts";
import { planAudit } from "./audit.ts";
import type { AuditOptions } from "./options.ts";

/** Every thread makes the same plan from the same checked options. */
export async function prepareAudit(options: AuditOptions, host?: Host) {
  // Only the patient user waits. Everyone else leaves after one auction.
  const demand = { ...options, patience: undefined, waitCost: undefined };
  const { experiment, inputs } = await loadExperiment(demand, host, { mayReplay: false });
  const contestant = await chooseContestant(options, experiment);
  return { experiment, inputs, contestant, plan: planAudit(contestant, experiment, options) };
}
