export function isAscending<T>(values: readonly T[]): boolean {
  return values.every((value, index) => index === 0 || values[index - 1] < value);
}
