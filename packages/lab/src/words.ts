/** With commas between the thousands. `toLocaleString` would add a tenth to the time that `status` takes. */
export function grouped(amount: string | number | bigint | null): string {
  return amount === null ? "-" : String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

export function percent(share: number, decimals = 1): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

/** Never rounds to a certainty that is not there. */
export function chance(share: number): string {
  if (share > 0 && share < 0.0001) return "<0.01%";
  return share < 1 && share > 0.9999 ? ">99.99%" : percent(share, 2);
}
