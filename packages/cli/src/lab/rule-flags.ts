import { type Contestant, LAB_RULE_NAMES } from "@softbid/lab/contestants";
import { applySettings, readSettings } from "@softbid/lab/options/rule-options";
import { InvalidArgumentError, Option } from "commander";
import { repeatable } from "../arguments.ts";

export { loadRuleModule } from "@softbid/lab/custom/load";
export { requireValidOptions } from "@softbid/lab/options/choose-rules";
export type RuleOption = string;

export function ruleName(text: string): string {
  if (LAB_RULE_NAMES.includes(text)) return text;
  throw new InvalidArgumentError(`Choose from ${LAB_RULE_NAMES.join(", ")}, or give your own module to --rule.`);
}

export function ruleOptionFlag(): Option {
  return new Option("--option <[rule.]key=number>", "set a rule's option (repeatable)").argParser(repeatable(String));
}

export function applyOptions(contestants: readonly Contestant[], options?: readonly RuleOption[]): Contestant[] {
  return applySettings(contestants, readSettings(options));
}
