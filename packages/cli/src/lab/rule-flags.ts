import { LAB_RULE_NAMES } from "@softbid/lab";
import { InvalidArgumentError, Option } from "commander";
import { repeatable } from "../arguments.ts";

export function ruleName(text: string): string {
  if (LAB_RULE_NAMES.includes(text)) return text;
  throw new InvalidArgumentError(`Choose from ${LAB_RULE_NAMES.join(", ")}, or give your own module to --rule.`);
}

export function ruleOptionFlag(): Option {
  return new Option("--option <[rule.]key=number>", "set a rule's option (repeatable)").argParser(repeatable(String));
}
