import { type AuditOptions, audit, loadContestant } from "@softbid/lab";
import { type Command, Option } from "commander";
import { addExample, decimalNumber, wholeNumber } from "../arguments.ts";
import { auditText } from "../lab/audit-text.ts";
import { addExperimentFlags, type ExperimentFlags, readExperiment } from "../lab/experiment-flags.ts";
import {
  applyOptions,
  loadRuleModule,
  type RuleOption,
  requireValidOptions,
  ruleName,
  ruleOptionFlag,
} from "../lab/rule-flags.ts";
import { print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

const MAX_CHANGES = 40_000;

interface AuditFlags extends ExperimentFlags, AuditOptions {
  readonly mechanism: string;
  readonly rule?: string;
  readonly option?: RuleOption[];
}

export function define(command: Command): void {
  addExperimentFlags(command, "fresh auctions that confirm a gain for users alone (default: 200)")
    .option("--mechanism <name>", "the built-in rule to audit", ruleName, "bayesian")
    .addOption(new Option("--rule <module>", "audit a rule of your own").conflicts("mechanism"))
    .addOption(ruleOptionFlag())
    .option(
      "--max-fakes <n>",
      "the most fake bids to add (default: the largest of the bidders, twice the slots, and 30)",
      wholeNumber(1, MAX_CHANGES),
    )
    .option("--max-deleted <n>", "the most bids to delete (default: just under 5%)", wholeNumber(1, MAX_CHANGES))
    .option(
      "--strict <gamma>",
      "audit under γ-strict utility too (default: the rule's gamma, if any)",
      decimalNumber(0, 1),
    )
    .action(run);
  addExample(command, "audit --mechanism second-price", "audit fees.csv --rule my-rule.mjs --json");
}

async function run(path: string | undefined, flags: AuditFlags): Promise<void> {
  const { experiment, inputs } = await readExperiment(path, flags, { mayReplay: false });
  const loaded = await (flags.rule === undefined
    ? loadContestant(flags.mechanism, experiment)
    : loadRuleModule(flags.rule));
  const [contestant] = applyOptions([loaded], flags.option);
  requireValidOptions(contestant, experiment);

  const report = await withProgress("Auditing", (progress) => audit(contestant, experiment, flags, progress));
  if (flags.json) printJson({ inputs, ...report });
  else print(auditText(report, inputs));
}
