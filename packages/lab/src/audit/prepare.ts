import { chooseContestant, type RuleOptions } from "../contestants/choose.ts";
import { loadExperiment } from "../demand/load-experiment.ts";
import type { ExperimentOptions, Host } from "../demand/options.ts";
import { type AuditOptions, planAudit } from "./audit.ts";

export interface AuditRunOptions extends ExperimentOptions, RuleOptions, AuditOptions {
  readonly threads?: number;
}

/** Every thread makes the same plan from the same checked options. */
export async function prepareAudit(options: AuditRunOptions, host?: Host) {
  // Only the patient user waits. Everyone else leaves after one auction.
  const demand = { ...options, patience: undefined, waitCost: undefined };
  const { experiment, inputs } = await loadExperiment(demand, host, { mayReplay: false });
  const contestant = await chooseContestant(options, experiment);
  return { experiment, inputs, contestant, plan: planAudit(contestant, experiment, options) };
}
