import { SETTING_NAMES } from "@softbid/chain";
import type { ParamsView } from "@softbid/client/rpc";
import { UsageError } from "../errors.ts";

export const SETTINGS_HELP =
  "NAME=VALUE, for mechanism, blockSize, entryFee, maxPatience, blockTimeMs, ruleOptions (as JSON) or ruleOptions.NAME";

/** Whatever is not JSON is text, and the chain's own checks judge it. A number may be typed as it is printed. */
function valueIn(text: string): unknown {
  const digits = /^(\d+(_\d+)*|\d{1,3}(,\d{3})+)$/.test(text) && text.replace(/[_,]/g, "");
  if (digits) return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** One option of the rule leaves its others as they are. */
export function settingsFrom(words: readonly string[], now: ParamsView): object {
  const given = new Map<string, unknown>();
  for (const word of words) {
    const [, name, text] = /^([\w.-]+)=(.+)$/s.exec(word) ?? [];
    if (!name) throw new UsageError(`${JSON.stringify(word.slice(0, 64))} sets nothing. Write it like blockSize=100.`);
    if (!SETTING_NAMES.some((known) => known === name.replace(/^(ruleOptions)\..+/, "$1"))) {
      throw new UsageError(`a vote cannot set ${name.slice(0, 64)}. Choose from ${SETTING_NAMES.join(", ")}.`);
    }
    if (given.has(name)) throw new UsageError(`${name} is given twice. Give it once.`);
    given.set(name, valueIn(text));
  }
  const isOption = ([name]: [string, unknown]) => name.startsWith("ruleOptions.");
  const options = [...given].filter(isOption).map(([name, value]) => [name.slice(name.indexOf(".") + 1), value]);
  const settings = Object.fromEntries([...given].filter((entry) => !isOption(entry)));
  if (options.length === 0) return settings;
  const { mechanism = now.mechanism, ruleOptions = mechanism === now.mechanism ? now.ruleOptions : {} } = settings;
  return { ...settings, ruleOptions: { ...Object(ruleOptions), ...Object.fromEntries(options) } };
}
