import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Contestant, customContestant, type Experiment, LAB_RULE_NAMES } from "@softbid/lab";
import { InvalidArgumentError, Option } from "commander";
import { decimalNumber, repeatable } from "../arguments.ts";
import { UsageError } from "../errors.ts";

export interface RuleOption {
  readonly rule?: string;
  readonly key: string;
  readonly value: number;
}

export function ruleName(text: string): string {
  if (LAB_RULE_NAMES.includes(text)) return text;
  throw new InvalidArgumentError(`Choose from ${LAB_RULE_NAMES.join(", ")}, or give your own module to --rule.`);
}

function ruleOption(text: string): RuleOption {
  const [, rule, key, value] = /^(?:([^=]+)\.)?(\w+)=(.+)$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError("Write it as KEY=NUMBER or RULE.KEY=NUMBER, such as bayesian.m=6.");
  return { rule, key, value: decimalNumber(-1e24, 1e24)(value) };
}

export function ruleOptionFlag(): Option {
  return new Option("--option <[rule.]key=number>", "set a rule's option (repeatable)").argParser(
    repeatable(ruleOption),
  );
}

export async function loadRuleModule(path: string): Promise<Contestant> {
  if (!existsSync(path)) throw new Error(`${path}: no such file. Give --rule the path of a JavaScript module.`);
  const loaded = await import(pathToFileURL(path).href).catch((error) => {
    throw new Error(`${path} did not load: ${error?.message ?? error}. Give --rule a JavaScript module (.mjs).`);
  });
  try {
    return customContestant(loaded.default);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}

export function applyOptions(contestants: readonly Contestant[], options: readonly RuleOption[] = []): Contestant[] {
  const names = contestants.map(({ rule }) => rule.name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`two rules are named ${repeated}. Give each a name of its own.`);
  for (const { rule, key } of options) {
    if (rule === undefined ? names.length === 1 : names.includes(rule)) continue;
    throw new UsageError(
      `--option ${key} names no rule in this run. Write RULE.${key}, with one of ${names.join(", ")}.`,
    );
  }
  return contestants.map((contestant) => {
    const own = options.filter(({ rule = contestant.rule.name }) => rule === contestant.rule.name);
    const chosen = Object.fromEntries(own.map(({ key, value }) => [key, value]));
    return { ...contestant, options: { ...contestant.options, ...chosen } };
  });
}

/** Why the rule will not run with its options on this block size, if it will not. */
export function refusal({ rule, options }: Contestant, { market }: Experiment): string | undefined {
  try {
    rule.initialTerms(market, options);
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

export function requireValidOptions(contestant: Contestant, experiment: Experiment): void {
  const { name } = contestant.rule;
  const reason = refusal(contestant, experiment);
  if (reason) throw new UsageError(reason.startsWith(name) ? reason : `${name}: ${reason}`);
}
