import { type CustomRule, DEFAULT_RULE } from "@softbid/mechanism";
import { OptionError } from "@softbid/options";
import { satisfying } from "@softbid/options/schemas";
import * as z from "zod";
import type { Experiment } from "../demand/experiment.ts";
import { flag } from "../flag.ts";
import { type Contestant, experimentFor, LAB_RULE_NAMES, loadContestant } from "./contestant.ts";
import { customContestant, loadRuleModule } from "./custom-rule.ts";
import { applySettings, type RuleSettings, readSettings } from "./settings.ts";

type OneOrMore<T> = T | readonly T[];

const rules = z.custom<OneOrMore<string | CustomRule>>();

/** Each is checked where it is read. */
export const ruleSchema = z.object({
  /** Built-in rules by name, or rules of your own. All the built-in ones by default. */
  mechanisms: satisfying<readonly (string | CustomRule)[]>(Array.isArray, "a list").optional(),
  mechanism: flag(rules, "name", "run only this built-in rule (repeatable)"),
  /** Rules of your own to add, or the paths of their modules. */
  rule: flag(rules, "module", "add a rule of your own (repeatable)"),
  option: flag(z.custom<RuleSettings>(), "[rule.]key=number", "set a rule's option (repeatable)"),
});

export type RuleOptions = z.input<typeof ruleSchema>;

export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

const listOf = <T>(given: OneOrMore<T> | undefined) => (given === undefined ? [] : [given].flat()) as T[];

function loadBuiltIn(name: string, experiment: Experiment): Promise<Contestant> {
  if (LAB_RULE_NAMES.includes(name)) return loadContestant(name, experiment);
  const fault = `unknown mechanism ${JSON.stringify(name)}. Choose from ${LAB_RULE_NAMES.join(", ")}`;
  throw new OptionError((nameOf) => `${fault}, or give your own module to ${nameOf("rule")}.`);
}

function loadAll(named: readonly (string | CustomRule)[], { rule }: RuleOptions, experiment: Experiment) {
  return Promise.all([
    ...named.map((one) => (typeof one === "string" ? loadBuiltIn(one, experiment) : customContestant(one, experiment))),
    ...listOf(rule).map((one) =>
      typeof one === "string" ? loadRuleModule(one, experiment) : customContestant(one, experiment),
    ),
  ]);
}

function sizeRefusal({ rule }: Contestant, { sizes }: Experiment): string | undefined {
  return sizes && !rule.takesSizes ? `${rule.name} has no form for bids of several slots.` : undefined;
}

/** Why the rule will not run with its options on this block size, if it will not. */
function optionRefusal(contestant: Contestant, experiment: Experiment): string | undefined {
  const { rule, options } = contestant;
  try {
    rule.initialTerms(experimentFor(contestant, experiment).market, options);
    return undefined;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return error.message.startsWith(rule.name) ? error.message : `${rule.name}: ${error.message}`;
  }
}

function requireValidOptions(contestant: Contestant, experiment: Experiment): void {
  const reason = sizeRefusal(contestant, experiment) ?? optionRefusal(contestant, experiment);
  if (reason) throw new OptionError(reason);
}

/** A rule that takes no sizes is skipped on sized demand. So is one that cannot run, unless it was asked for. */
export async function chooseContestants(options: RuleOptions, experiment: Experiment) {
  const { mechanisms, mechanism } = options;
  const asked = mechanisms !== undefined || mechanism !== undefined;
  const named = asked ? [...new Set([...listOf(mechanisms), ...listOf(mechanism)])] : LAB_RULE_NAMES;
  const loaded = await loadAll(named, options, experiment);
  const skipped = loaded.flatMap((contestant, index): Skipped[] => {
    const optional = !asked && index < named.length;
    const reason =
      sizeRefusal(contestant, experiment) ?? (optional ? optionRefusal(contestant, experiment) : undefined);
    return reason ? [{ name: contestant.rule.name, reason }] : [];
  });
  const runs = ({ rule }: Contestant) => !skipped.some(({ name }) => name === rule.name);
  const contestants = applySettings(loaded, readSettings(options.option)).filter(runs);
  if (contestants.length === 0) throw new OptionError(skipped[0]?.reason ?? "give at least one rule.");
  for (const contestant of contestants) requireValidOptions(contestant, experiment);
  return { contestants, skipped };
}

/** For a command that studies one rule, which is the default one unless the options say. */
export async function chooseContestant(options: RuleOptions, experiment: Experiment): Promise<Contestant> {
  const named = [...listOf(options.mechanisms), ...listOf(options.mechanism)];
  const given = named.length + listOf(options.rule).length;
  if (given > 1) throw new OptionError((name) => `give one rule, with ${name("mechanism")} or with ${name("rule")}.`);
  const { contestants } = await chooseContestants(
    { ...options, mechanism: undefined, mechanisms: given === 0 ? [DEFAULT_RULE] : named },
    experiment,
  );
  return contestants[0];
}
