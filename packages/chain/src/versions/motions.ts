/** From an operator's shorthand to a motion, and from a motion's settings to whole parameters. */
import { invalidInput, validate } from "../encoding/validate.ts";
import type { Card } from "../types/card.ts";
import { type Motion, SETTING_NAMES, type Settings, settingsOf } from "../types/motion.ts";
import { type Params, paramsSchema } from "../types/params.ts";
import { resolveParams } from "./default-params.ts";
import { checkParams } from "./genesis.ts";
import { RULES_VERSION } from "./versions.ts";

const SUBJECT = "invalid chain parameter";

export function motionToChangeSet(
  members: readonly number[],
  { add = [], remove = [] }: { readonly add?: readonly Card[]; readonly remove?: readonly number[] },
): Motion {
  const stranger = remove.find((index) => !members.includes(index));
  if (stranger !== undefined) {
    throw invalidInput(
      `cannot remove validator ${stranger}`,
      `it is not in the set. Choose from ${members.join(", ")}`,
    );
  }
  return {
    type: "validators",
    keep: members.filter((index) => !remove.includes(index)),
    add: add.toSorted((a, b) => (a.publicKey < b.publicKey ? -1 : 1)),
  };
}

/** A new rule brings its own default options and `maxPatience`. All else that the input leaves out stays. */
export function motionToSetParams(params: Params, input: unknown): Motion {
  const given = Object.entries(validate(paramsSchema.partial(), input, SUBJECT)).filter(([, is]) => is !== undefined);
  const fixed = given.find(([name]) => !SETTING_NAMES.includes(name as keyof Settings));
  if (fixed) throw invalidInput(SUBJECT, `a vote cannot set ${fixed[0]}. Choose from ${SETTING_NAMES.join(", ")}`);
  const chosen: Partial<Settings> = Object.fromEntries(given);
  const { mechanism = params.mechanism, blockSize = params.blockSize, ruleOptions } = chosen;
  const defaults =
    mechanism === params.mechanism
      ? params
      : resolveParams({ mechanism, blockSize, ruleOptions, maxBid: params.maxBid });
  const settings = {
    ...settingsOf(params),
    ruleOptions: defaults.ruleOptions,
    maxPatience: defaults.maxPatience,
    ...chosen,
  };
  checkParams(paramsUnder(params, settings), SUBJECT, RULES_VERSION);
  return { type: "params", settings };
}

/** Only the rule of the genesis can come from a file. */
export function paramsUnder(params: Params, settings: Settings): Params {
  const { ruleHash, ruleTakesSizes, ...builtIn } = params;
  return { ...(settings.mechanism === params.mechanism ? params : builtIn), ...settings };
}
