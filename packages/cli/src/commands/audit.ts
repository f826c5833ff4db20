import { type AuditOptions, auditCsv, auditSchema, runAudit } from "@softbid/lab";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { auditText } from "../lab/audit-text.ts";
import { addLabFlags, ruleName, runLab } from "../lab/flags.ts";
import { csvFlag } from "../lab/report.ts";
import { note, print, printJson } from "../terminal/output.ts";

interface AuditFlags extends AuditOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function define(command: Command): void {
  addLabFlags(command, auditSchema, { mechanism: ruleName }).addOption(csvFlag()).action(run);
  addExample(
    command,
    "audit --mechanism second-price",
    "audit --entry-fee 0.012",
    "audit blocks/ --slot-size 21000 --block-size 400 --mechanism plateau",
    "audit fees.csv --rule my-rule.mjs --json",
  );
}

async function run(path: string | undefined, { json, csv, ...options }: AuditFlags): Promise<void> {
  const result = await runLab("Auditing", (host) => runAudit({ ...options, path }, host));
  if (json) printJson(result);
  else print(csv ? auditCsv(result) : auditText(result));
  for (const warning of result.warnings) note(`Warning: ${warning}`);
}
