import { tidyCsv } from "../report/csv.ts";
import type { Finding } from "./finding.ts";
import type { AuditResult } from "./report.ts";

function rowOf(list: string, name: string, { gain, error, profitable, example, withoutFines }: Finding) {
  return {
    list,
    name,
    gain,
    error,
    profitable,
    example: example?.summary ?? null,
    gainWithoutFines: withoutFines?.gain ?? gain,
  };
}

/** A row for each finding. `gamma` and `offBy` are 0 outside the lists that vary them. */
export function auditCsv(result: AuditResult): string {
  const { inputs, mechanism, deviations, otherDeviations, strict, wrongC = [] } = result;
  const { maxFakes, maxDeleted, entryFee, forfeit, queuePatience, miners, patience, waitCost } = result;
  const rows = [
    ...deviations.map((finding) => rowOf("deviations", finding.name, finding)),
    ...otherDeviations.map((finding) => rowOf("otherDeviations", finding.name, finding)),
    ...(strict?.deviations ?? []).map((finding) => ({
      ...rowOf("strict", finding.name, finding),
      gamma: strict?.gamma,
    })),
    ...wrongC.map((finding) => ({ ...rowOf("wrongC", "user-misbid", finding), offBy: finding.offBy })),
  ];
  const terms = Object.fromEntries(Object.entries(result.terms).map(([name, value]) => [`terms.${name}`, value]));
  return tidyCsv(
    {
      gamma: 0,
      offBy: 0,
      ...inputs,
      maxFakes,
      maxDeleted,
      entryFee,
      forfeit,
      queuePatience,
      miners,
      patience,
      waitCost,
      ...terms,
    },
    rows.map((row) => ({ mechanism, ...row })),
  );
}
