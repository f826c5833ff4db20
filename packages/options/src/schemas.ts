/** One schema for an operation serves its command, its function and its RPC method. */
import * as z from "zod";
import { OptionError } from "./naming.ts";

const EXPECTED = "expected ";

export function whole(min: number, max: number) {
  const error = `${EXPECTED}a whole number from ${min} to ${max}`;
  return z.int(error).min(min, error).max(max, error);
}

export function number(min: number, max: number) {
  const error = `${EXPECTED}a number from ${min} to ${max}`;
  return z.number(error).min(min, error).max(max, error);
}

export function oneOf<const Choices extends readonly string[]>(choices: Choices) {
  return z.enum(choices, `${EXPECTED}one of ${choices.join(", ")}`);
}

/** For a value that zod has no word for, such as a function. */
export function satisfying<T>(test: (value: unknown) => boolean, what: string) {
  return z.custom<T>(test, `${EXPECTED}${what}`);
}

/** What the value should have been, if the issue says. A message of your own says so by starting with "expected". */
export function expectationOf(issue: z.core.$ZodIssue): string | undefined {
  if (issue.message.startsWith(EXPECTED)) return issue.message.slice(EXPECTED.length);
  return issue.code === "invalid_type" ? `of type ${issue.expected}` : undefined;
}

function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value).slice(0, 40);
}

/** Throws an `OptionError` for the first fault. A strict schema refuses an unknown option, unless it is undefined. */
export function checkOptions<Schema extends z.ZodObject>(schema: Schema, options: unknown): z.output<Schema> {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new OptionError("give the options as an object.");
  }
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const parsed = schema.safeParse(given, { reportInput: true });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const [option, ...within] = issue.path.map(String);
  if (option === undefined && issue.code === "unrecognized_keys") {
    throw new OptionError(`unknown option ${shown(issue.keys[0])}. Use ${Object.keys(schema.shape).join(", ")}.`);
  }
  const expected = expectationOf(issue);
  throw new OptionError((name) => {
    const place = option === undefined ? "options" : [name(option), ...within].join(".");
    return expected
      ? `${place} must be ${expected}, not ${shown(issue.input)}.`
      : `invalid ${place}: ${issue.message}.`;
  });
}
