import type * as z from "zod";

export class InvalidInputError extends Error {}

/** Reports only the first fault, on one line, with the path to it. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, subject: string): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const fault = `${path.length > 0 ? `${path.join(".")}: ` : ""}${message}`.slice(0, 300);
  throw new InvalidInputError(`${subject}: ${fault.replace(/\.?$/, ".")}`);
}
