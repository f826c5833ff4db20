import type * as z from "zod";

/** An option that the command takes too, as `--its-name <placeholder>`. */
export function flag<Schema extends z.ZodType>(schema: Schema, placeholder: string, description: string) {
  return schema.optional().meta({ placeholder, description });
}
