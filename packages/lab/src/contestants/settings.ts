import { OptionError } from "@softbid/options";
import type { Contestant } from "./contestant.ts";

const MAX_MAGNITUDE = 1e24;

export interface RuleSetting<Value = number> {
  readonly rule?: string;
  readonly key: string;
  readonly value: Value;
}

/** `"bayesian.m=6"`, a list of such, `{ "bayesian.m": 6 }` or `{ bayesian: { m: 6 } }`. A lone rule needs no name. */
export type RuleSettings<Value = number> =
  string | readonly string[] | Readonly<Record<string, Value | Readonly<Record<string, Value>>>>;

export const nameOfSetting = ({ rule, key }: RuleSetting<unknown>): string => (rule ? `${rule}.${key}` : key);

/** NaN for anything but plain decimal notation. */
export const numberIn = (text: string): number =>
  /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;

function pairsOf(given: unknown): [name: string, value: unknown][] {
  if (typeof given === "object" && given !== null && !Array.isArray(given)) {
    return Object.entries(given).flatMap(([name, value]): [string, unknown][] =>
      value?.constructor === Object ? pairsOf(value).map(([key, inner]) => [`${name}.${key}`, inner]) : [[name, value]],
    );
  }
  return [given].flat().map((text) => {
    const [, name = "", values = ""] = /^([^=]+)=(.+)$/.exec(String(text)) ?? [];
    return [name, values.split(",").map(numberIn)];
  });
}

/** Each setting with its list of values, as a sweep takes them. */
export function readSettingLists(given: RuleSettings<number | readonly number[]> = []): RuleSetting<number[]>[] {
  const pairs = pairsOf(given);
  return pairs.map(([name, values], index) => {
    const [, rule, key] = /^(?:(.+)\.)?(\w+)$/.exec(name) ?? [];
    const value = [values].flat() as number[];
    if (
      !key ||
      value.length === 0 ||
      !value.every((item) => typeof item === "number" && Math.abs(item) <= MAX_MAGNITUDE)
    ) {
      throw new OptionError(
        (name) => `write ${name("option")} as KEY=NUMBER or RULE.KEY=NUMBER, such as bayesian.m=6.`,
      );
    }
    if (pairs.findIndex(([other]) => other === name) < index)
      throw new OptionError((nameOf) => `${nameOf("option")} ${name} is given twice. Give it once.`);
    return { rule, key, value };
  });
}

export function readSettings(given?: RuleSettings): RuleSetting[] {
  return readSettingLists(given).map((setting) => {
    if (setting.value.length === 1) return { ...setting, value: setting.value[0] };
    throw new OptionError(
      (name) => `${name("option")} ${nameOfSetting(setting)} takes one number here. For a list, use sweep.`,
    );
  });
}

export function applySettings(contestants: readonly Contestant[], settings: readonly RuleSetting[] = []): Contestant[] {
  const names = contestants.map(({ rule }) => rule.name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new OptionError(`two rules are named ${repeated}. Give each a name of its own.`);
  for (const { rule, key } of settings) {
    if (rule === undefined ? names.length === 1 : names.includes(rule)) continue;
    throw new OptionError(
      (name) =>
        `${name("option")} ${key} names no rule in this run. Write RULE.${key}, with one of ${names.join(", ")}.`,
    );
  }
  return contestants.map((contestant) => {
    const own = settings.filter(({ rule = contestant.rule.name }) => rule === contestant.rule.name);
    const chosen = Object.fromEntries(own.map(({ key, value }) => [key, value]));
    if (Object.keys(chosen).length < own.length)
      throw new OptionError((name) => `an ${name("option")} is given twice. Give it once.`);
    return { ...contestant, chosen, options: { ...contestant.options, ...chosen } };
  });
}
