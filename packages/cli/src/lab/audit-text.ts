import type { AuditReport, Finding } from "@softbid/lab";
import { amount, describeTerms, unitSuffix } from "@softbid/lab/report/format";
import type { Inputs } from "@softbid/lab/report/inputs";
import { describeInputs } from "@softbid/lab/report/inputs";
import { count } from "@softbid/lab/words";
import { formatTable } from "../terminal/table.ts";

function findingsTable(heading: string, findings: readonly (Finding & { name: string })[]): string {
  const rows = findings.map(({ name, profitable, gain, error, example }) =>
    profitable
      ? [name, "pays", amount(gain, 3), amount(error, 2), example?.summary ?? ""]
      : [name, "none found", "-", amount(error, 2), ""],
  );
  return formatTable([heading, "Verdict", "Gain", "Error", "Example"], rows);
}

export function auditText(report: AuditReport, inputs: Inputs): string {
  const { mechanism, terms, rightC, deviations, strict, wrongC, maxFakes, maxDeleted } = report;
  const isOff = rightC !== undefined && Math.abs(terms.c - rightC) > 0.001 * rightC;
  const mismatch = isOff && `This c does not match the demand, whose mean b² is ${amount(rightC)}.`;
  const title = [`${mechanism}: ${describeInputs(inputs)}`, describeTerms(terms), mismatch].filter(Boolean).join("\n");
  const sections = [title, findingsTable("Deviation", deviations)];
  if (strict) {
    const intro = `Under γ-strict utility, with γ = ${strict.gamma}:`;
    sections.push(`${intro}\n${findingsTable("Deviation", strict.deviations)}`);
  }
  if (wrongC) {
    const named = wrongC.map((finding) => ({
      ...finding,
      name: `${Math.round(100 * Math.abs(finding.offBy))}% too ${finding.offBy < 0 ? "low" : "high"}`,
    }));
    sections.push(`A user's best lie when c is wrong:\n${findingsTable("c is", named)}`);
  }
  const notes = [
    `Gains are per auction${unitSuffix(inputs.unit)}, against bidding true values. One within its error is no finding.`,
    "Users alone are judged on average, and anyone with the miner on the best bid vector found, which --json lists.",
    `The search added up to ${count(maxFakes, "fake")} and deleted up to ${count(maxDeleted, "bid")}. Finding nothing is not a proof.`,
  ];
  return [...sections, notes.join("\n")].join("\n\n");
}
