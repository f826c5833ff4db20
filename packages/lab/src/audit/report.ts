import type { Terms } from "@softbid/mechanism";
import type { Inputs } from "../demand/inputs.ts";
import type { Finding, NamedFinding } from "./finding.ts";
import type { FloodReport } from "./flood.ts";
import type { Patience } from "./patience.ts";

export interface AuditReport extends Patience {
  readonly mechanism: string;
  readonly terms: Terms;
  /** The demand's mean b², for a rule that has a c to get right. */
  readonly rightC?: number;
  readonly maxFakes: number;
  readonly maxDeleted: number;
  readonly entryFee: number;
  readonly forfeit: number;
  /** These two only for a rule that reads standing bids. */
  readonly queuePatience?: number;
  readonly miners?: number;
  /** The paper's table. */
  readonly deviations: readonly NamedFinding[];
  readonly otherDeviations: readonly NamedFinding[];
  readonly flood: FloodReport;
  readonly strict?: { readonly gamma: number; readonly deviations: readonly NamedFinding[] };
  /** A user's best lie when the rule's c is `1 + offBy` times the right one. */
  readonly wrongC?: readonly (Finding & { readonly offBy: number; readonly c: number })[];
}

export interface AuditResult extends AuditReport {
  readonly inputs: Inputs;
  /** What the quotes of a user's own rule broke. */
  readonly warnings: readonly string[];
}

/** Turns gains from a bid times slots into money. Bids, values and fees stay rates. */
export function inMoney(report: AuditReport, perSlot: number): AuditReport {
  const { deviations, otherDeviations, strict, wrongC, flood } = report;
  const convert = <T extends Finding>(finding: T): T => ({
    ...finding,
    ...(finding.withoutFines && { withoutFines: convert(finding.withoutFines) }),
    gain: finding.gain * perSlot,
    error: finding.error * perSlot,
    example: finding.example && {
      ...finding.example,
      honestUtility: finding.example.honestUtility * perSlot,
      utility: finding.example.utility * perSlot,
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
