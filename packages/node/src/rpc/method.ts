import { invalidInput, validate } from "@softbid/chain";
import * as z from "zod";

const SUBJECT = "invalid params";

/** How a method is called. The one schema both checks calls and describes them in `rpc.discover`. */
export interface Signature<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly summary: string;
  /** Its order is the order of parameters by position. */
  readonly shape: Shape;
  check(params: unknown): z.output<z.ZodObject<Shape>>;
}

export interface RpcMethod<Result = unknown> extends Pick<Signature, "summary" | "shape"> {
  answer(params: unknown): Promise<Result>;
}

/** A null stands for a parameter that is left out. */
function byName(names: readonly string[], values: readonly unknown[]): object {
  if (values.length > names.length) {
    const allowed = names.length === 0 ? "none" : `at most ${names.length}: ${names.join(", ")}`;
    throw invalidInput(SUBJECT, `there are ${values.length}, and this method takes ${allowed}`);
  }
  return Object.fromEntries(values.flatMap((value, at) => (value === null ? [] : [[names[at], value]])));
}

export function signature<Shape extends z.ZodRawShape>(summary: string, shape: Shape): Signature<Shape> {
  const schema = z.strictObject(shape);
  const check = (params: unknown) =>
    validate(schema, Array.isArray(params) ? byName(Object.keys(shape), params) : params, SUBJECT);
  return { summary, shape, check };
}

export function method<Shape extends z.ZodRawShape, Result>(
  summary: string,
  shape: Shape,
  answer: (params: z.output<z.ZodObject<Shape>>) => Result | Promise<Result>,
): RpcMethod<Result> {
  const { check } = signature(summary, shape);
  return { summary, shape, answer: async (params) => answer(check(params)) };
}
