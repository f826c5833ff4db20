export class InvalidBlockError extends Error {}

export function ensure(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new InvalidBlockError(fault);
}
