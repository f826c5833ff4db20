/** The options themselves are wrong, as opposed to a file or a rule that they name. Messages name them as flags. */
export class OptionError extends RangeError {}

/** Says what a value must be, if it is not that. */
export type Check = (value: unknown) => string | undefined;
export type Checks = Readonly<Record<string, Check>>;

export const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`)}`;

/** The same message for a program, which writes `blockSize` for `--block-size`. */
export function withOptionNames(message: string): string {
  return message.replace(/(?<!\S)--([a-z-]+)/g, (_, flag: string) =>
    flag.replace(/-(.)/g, (_, next) => next.toUpperCase()),
  );
}

export function number(min: number, max: number): Check {
  return (value) =>
    typeof value === "number" && value >= min && value <= max ? undefined : `a number from ${min} to ${max}`;
}

export function whole(min: number, max: number): Check {
  return (value) =>
    Number.isInteger(value) && !number(min, max)(value) ? undefined : `a whole number from ${min} to ${max}`;
}

export function oneOf(choices: readonly string[]): Check {
  return (value) => (choices.includes(value as string) ? undefined : `one of ${choices.join(", ")}`);
}

export function ofType(type: "string" | "function" | "object" | "boolean"): Check {
  return (value) => (typeof value === type && value !== null ? undefined : `of type ${type}`);
}

/** For an option that is checked where it is read. */
export const checkedLater: Check = () => undefined;

/** Refuses an unknown option too, since a misspelt one would otherwise give a wrong result in silence. */
export function checkOptions(options: object, checks: Checks): void {
  if (ofType("object")(options) || Array.isArray(options)) throw new OptionError("give the options as an object.");
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, name)) {
      throw new OptionError(`unknown option ${JSON.stringify(name)}. Use ${Object.keys(checks).join(", ")}.`);
    }
    const wanted = checks[name](value);
    const given = typeof value === "string" ? JSON.stringify(value) : String(value);
    if (wanted) throw new OptionError(`${flagOf(name)} must be ${wanted}, not ${given.slice(0, 40)}.`);
  }
}
