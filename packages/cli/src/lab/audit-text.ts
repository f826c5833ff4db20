import type { AuditResult, FloodReport, NamedFinding } from "@softbid/lab";
import { amount, amountUnitSuffix, describeInputs, describeTerms } from "@softbid/lab";
import { count } from "@softbid/lab/words";
import { formatTable } from "../terminal/table.ts";

function findingsTable(heading: string, findings: readonly NamedFinding[]): string {
  const rows = findings.map(({ name, profitable, gain, error, example }) =>
    profitable
      ? [name, "pays", amount(gain, 3), amount(error, 2), example?.summary ?? ""]
      : [name, example ? "none found" : "nothing to try", "-", example ? amount(error, 2) : "-", ""],
  );
  return formatTable([heading, "Verdict", "Gain", "Error", "Example"], rows);
}

function floodText({ floods, slotValue, endingEntryFee }: FloodReport): string {
  const { zeros, slots, slotsWon, revenueLost } = floods[floods.length - 1];
  if (slotsWon === 0) return `A flood of ${zeros} zero bids wins nothing.`;
  const change = `${revenueLost < 0 ? "raises" : "cuts"} the miner's revenue by ${Math.abs(100 * revenueLost).toFixed(0)}%`;
  const harm = `A flood of ${zeros} zero bids${slots > 1 ? ` of ${slots} slots each` : ""} wins ${amount(slotsWon, 2)} slots and ${change}.`;
  if (endingEntryFee === 0) return harm;
  const worth = `If a slot is worth the ${amount(slotValue, 3)} that winners pay`;
  return `${harm}\n${worth}, zeros stop paying at an --entry-fee of about ${amount(endingEntryFee, 3)}.`;
}

export function auditText(report: AuditResult): string {
  const { inputs, mechanism, terms, rightC, deviations, strict, wrongC, maxFakes, maxDeleted } = report;
  const isOff = rightC !== undefined && Math.abs(terms.c - rightC) > 0.001 * rightC;
  const mismatch = isOff && `This c does not match the demand, whose mean b² is ${amount(rightC)}.`;
  const fee = report.entryFee > 0 && `Each slot of each bid burns an entry fee of ${amount(report.entryFee)}.`;
  const queue = report.queuePatience !== undefined && `Losers stand for ${count(report.queuePatience, "auction")}.`;
  const title = [`${mechanism}: ${describeInputs(inputs)}`, describeTerms(terms), fee, queue, mismatch]
    .filter(Boolean)
    .join("\n");
  const sections = [title, findingsTable("Deviation", deviations)];
  if (strict) {
    const intro = `Under γ-strict utility, with γ = ${strict.gamma}:`;
    sections.push(`${intro}\n${findingsTable("Deviation", strict.deviations)}`);
  }
  sections.push(findingsTable("Other deviation", report.otherDeviations));
  const unfined = [...deviations, ...report.otherDeviations].flatMap(({ name, withoutFines }) =>
    withoutFines ? [{ name, ...withoutFines }] : [],
  );
  if (unfined.length > 0) {
    const fines = `Above, the miner is fined ${amount(report.forfeit)} for each slot that it drops or commitment that it ignores`;
    sections.push(`${fines}. Without fines:\n${findingsTable("Deviation", unfined)}`);
  }
  sections.push(floodText(report.flood));
  if (wrongC) {
    const named = wrongC.map((finding) => ({
      ...finding,
      name: `${Math.round(100 * Math.abs(finding.offBy))}% too ${finding.offBy < 0 ? "low" : "high"}`,
    }));
    sections.push(`A user's best lie when c is wrong:\n${findingsTable("c is", named)}`);
  }
  const notes = [
    `Gains are against bidding true values, per auction${amountUnitSuffix(inputs)}. One within its error is no finding.`,
    "A miner who sees the bids is judged on the best bid vector found, which --json lists, and everyone else on average.",
    "In user-collapse, three quarters of the bidders have just left. user-patient's gain is per transaction.",
    "miner-side-payment takes users to believe the threat, so that it is never carried out or fined.",
    `The search added up to ${count(maxFakes, "fake")} and deleted up to ${count(maxDeleted, "bid")}. Finding nothing is not a proof.`,
  ];
  return [...sections, notes.join("\n")].join("\n\n");
}
