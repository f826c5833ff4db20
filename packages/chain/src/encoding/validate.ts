import type * as z from "zod";

export class InvalidInputError extends Error {}

/** Reports only the first fault, on one line, with the path to it. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, subject: string): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw invalidInput(subject, `${path.length > 0 ? `${path.join(".")}: ` : ""}${message}`);
}

/** The fault may quote the input, so it is cut short and kept from breaking the line or steering a terminal. */
export function invalidInput(subject: string, fault: string): InvalidInputError {
  const line = fault.slice(0, 300).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
  return new InvalidInputError(`${subject}: ${line.replace(/\.?$/, ".")}`);
}
