const readable = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });

export function formatAmount(amount: number): string {
  const size = Math.abs(amount);
  if (size === 0) return "0";
  if (size < 1e-6 || size >= 1e15) return amount.toExponential(3);
  return size >= 1e5 ? Math.round(amount).toLocaleString("en-US") : readable.format(amount);
}
