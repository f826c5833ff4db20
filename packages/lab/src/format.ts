export function amount(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

/** A whole number, such as k or a base fee in base units, is shown exactly. */
export function describeTerms(terms: Readonly<Record<string, number>>): string {
  return Object.entries(terms)
    .map(([name, value]) => `${name} = ${Number.isSafeInteger(value) ? value : amount(value)}`)
    .join(", ");
}

/** Never in exponent form, for a column that is read down. */
export function plain(value: number, digits = 4): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits, useGrouping: Math.abs(value) >= 1e4 });
}
