import type { AuditRunOptions } from "@softbid/lab";
import { auditCsv, runAudit } from "@softbid/lab";
import { type Command, Option } from "commander";
import { addExample } from "../arguments.ts";
import { auditText } from "../lab/audit-text.ts";
import { addExperimentFlags, anyNumber, runLab } from "../lab/experiment-flags.ts";
import { ruleName, ruleOptionFlag } from "../lab/rule-flags.ts";
import { note, print, printJson } from "../terminal/output.ts";

interface AuditFlags extends AuditRunOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function define(command: Command): void {
  addExperimentFlags(command, "fresh auctions that confirm a gain that is judged on average (default: 200)")
    .option("--mechanism <name>", "the built-in rule to audit (default: bayesian)", ruleName)
    .addOption(new Option("--rule <module>", "audit a rule of your own").conflicts("mechanism"))
    .addOption(ruleOptionFlag())
    .option("--entry-fee <x>", "burnt per slot of each bid, win or lose, in the bids' unit (default: 0)", anyNumber)
    .option(
      "--max-fakes <n>",
      "the most fake bids to add (default: the largest of the bidders, twice the slots, and 30)",
      anyNumber,
    )
    .option("--max-deleted <n>", "the most bids to delete (default: just under 5%)", anyNumber)
    .option("--patience <n>", "auctions that the patient user can afford to lose (default: 8)", anyNumber)
    .option("--wait-cost <x>", "what each of those costs it per slot (default: 0)", anyNumber)
    .option("--strict <gamma>", "audit under γ-strict utility too (default: the rule's gamma, if any)", anyNumber)
    .option("--threads <n>", "searches to run at once (default: one per core, up to 8)", anyNumber)
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .action(run);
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
