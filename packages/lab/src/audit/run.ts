import { type Checks, checkOptions, number, whole } from "../options/checks.ts";
import { chooseContestant, RULE_CHECKS, type RuleOptions } from "../options/choose-rules.ts";
import { EXPERIMENT_CHECKS, type ExperimentOptions, type Host } from "../options/experiment-options.ts";
import { MAX_AUCTIONS } from "../options/limits.ts";
import { loadExperiment } from "../options/load-experiment.ts";
import type { Inputs } from "../report/inputs.ts";
import { type AuditOptions, type AuditReport, audit } from "./audit.ts";
import type { Finding } from "./finding.ts";

const MAX_CHANGES = 40_000;

const AUDIT_CHECKS: Checks = {
  maxFakes: whole(1, MAX_CHANGES),
  maxDeleted: whole(1, MAX_CHANGES),
  strict: number(0, 1),
  entryFee: number(0, 1e24),
  patience: whole(0, MAX_AUCTIONS),
  waitCost: number(0, 1e24),
};

export interface AuditRunOptions extends ExperimentOptions, RuleOptions, AuditOptions {}

export interface AuditResult extends AuditReport {
  readonly inputs: Inputs;
}

/** Turns gains from a bid times slots into money. Bids, values and fees stay rates. */
function inMoney(report: AuditReport, perSlot: number): AuditReport {
  const { deviations, otherDeviations, strict, wrongC, flood } = report;
  const convert = <T extends Finding>({ example, ...finding }: T) => ({
    ...finding,
    gain: finding.gain * perSlot,
    error: finding.error * perSlot,
    example: example && {
      ...example,
      honestUtility: example.honestUtility * perSlot,
      utility: example.utility * perSlot,
    },
  });
  return {
    ...report,
    deviations: deviations.map(convert),
    otherDeviations: otherDeviations.map(convert),
    strict: strict && { ...strict, deviations: strict.deviations.map(convert) },
    wrongC: wrongC?.map(convert),
    flood: { ...flood, floods: flood.floods.map((each) => ({ ...each, gain: each.gain * perSlot })) },
  };
}

/** Searches for the best cheat of each kind against one rule. */
export async function runAudit(options: AuditRunOptions = {}, host: Host = {}): Promise<AuditResult> {
  checkOptions(options, { ...EXPERIMENT_CHECKS, ...RULE_CHECKS, ...AUDIT_CHECKS });
  // Only the patient user waits. Everyone else leaves after one auction.
  const demand = { ...options, patience: undefined, waitCost: undefined };
  const { experiment, inputs } = await loadExperiment(demand, host, { mayReplay: false });
  const contestant = await chooseContestant(options, experiment);
  return { inputs, ...inMoney(audit(contestant, experiment, options, host.progress), experiment.moneyPerSlot ?? 1) };
}
