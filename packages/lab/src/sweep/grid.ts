import { OptionError } from "@softbid/options";
import { checkOptions } from "@softbid/options/schemas";
import { type CompareOptions, compareSchema } from "../compare/run.ts";
import { nameOfSetting, numberIn, type RuleSettings, readSettingLists } from "../contestants/settings.ts";
import { grouped } from "../words.ts";

export const MAX_SETTINGS = 1_000;

const NUMBERS = [
  "bidders",
  "blockSize",
  "maxBid",
  "mixedSizes",
  "slotSize",
  "shock",
  "patience",
  "maxStanding",
  "waitCost",
  "blockSeconds",
  "warmUp",
  "auctions",
  "seed",
] as const;
const NAMES = ["distribution", "arrivals", "bidding"] as const;

type Axis = (typeof NUMBERS)[number] | (typeof NAMES)[number];
type Value = number | string;

/** Each number may be a list, or text such as `"100,200"`. */
export type GridOptions = Omit<CompareOptions, Axis | "option"> & {
  readonly [Name in Axis]?: CompareOptions[Name] | readonly NonNullable<CompareOptions[Name]>[] | string;
} & { readonly option?: RuleSettings<number | readonly number[]> };

export interface Setting {
  readonly options: CompareOptions;
  /** The value of each swept option. */
  readonly point: Readonly<Record<string, Value>>;
}

function valuesOf(name: Axis, given: unknown): unknown[] {
  if (typeof given !== "string") return [given].flat();
  const isName = NAMES.some((other) => other === name);
  return given.split(",").map((text) => (isName || Number.isNaN(numberIn(text.trim())) ? text.trim() : Number(text)));
}

/** Every combination of the lists, with the last one changing fastest. All are checked before any runs. */
export function gridOf(given: GridOptions): { swept: string[]; settings: Setting[] } {
  const ruleAxes = readSettingLists(given.option).map((setting) => ({
    name: nameOfSetting(setting),
    values: setting.value,
    ofRule: true,
  }));
  const flagAxes = [...NUMBERS, ...NAMES]
    .filter((name) => given[name] !== undefined)
    .map((name) => ({ name, values: valuesOf(name, given[name]), ofRule: false }));
  const axes: { name: string; values: unknown[]; ofRule: boolean }[] = [...flagAxes, ...ruleAxes];
  for (const { name, values, ofRule } of axes) {
    if (values.length > 0 && new Set(values).size === values.length) continue;
    throw new OptionError(
      (nameOf) => `${ofRule ? `${nameOf("option")} ${name}` : nameOf(name)} needs one or more values, each given once.`,
    );
  }
  const size = axes.reduce((product, { values }) => product * values.length, 1);
  if (size > MAX_SETTINGS) {
    throw new OptionError(
      `the lists give ${grouped(size)} settings. Shorten them, to at most ${grouped(MAX_SETTINGS)}.`,
    );
  }

  let settings: Setting[] = [{ options: { ...given, option: {} } as CompareOptions, point: {} }];
  for (const { name, values, ofRule } of axes) {
    settings = settings.flatMap(({ options, point }) =>
      values.map((value, index) => ({
        options: {
          ...options,
          ...(ofRule ? { option: { ...(options.option as object), [name]: value as number } } : { [name]: value }),
        },
        point:
          values.length > 1
            ? { ...point, [name]: typeof value === "function" ? `supplied ${index + 1}` : (value as Value) }
            : point,
      })),
    );
  }
  for (const { options } of settings) checkOptions(compareSchema, options);
  return { swept: Object.keys(settings[0].point), settings };
}
