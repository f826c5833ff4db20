const LOCALE = "en-US";
const compactFormat = new Intl.NumberFormat(LOCALE, { notation: "compact", maximumSignificantDigits: 3 });
const significantFormat = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 4 });
const timeFormat = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });
const dateFormat = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "long" });

export const UNKNOWN = "–";

const withMinusSign = (text: string) => text.replace("-", "−");

/** A count or an amount, exact at any size. */
export function whole(value: string | number | bigint | null): string {
  return value === null ? UNKNOWN : withMinusSign(BigInt(value).toLocaleString(LOCALE));
}

export function compact(value: number): string {
  return withMinusSign(compactFormat.format(value));
}

export function significant(value: number): string {
  return withMinusSign(significantFormat.format(value));
}

/** Never rounds to a certainty that is not there. */
export function percent(share: number | null): string {
  if (share === null) return UNKNOWN;
  if (share > 0 && share < 0.01) return share < 0.00001 ? "<0.001%" : `${(100 * share).toPrecision(2)}%`;
  if (share < 1 && share > 0.999) return ">99.9%";
  return `${(100 * share).toFixed(Number.isInteger(share) ? 0 : 1)}%`;
}

export function counted(count: number, noun: string): string {
  return `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function shortened(id: string): string {
  return id.length > 16 ? `${id.slice(0, 8)}…${id.slice(-4)}` : id;
}

/** The node's messages start in lower case, to follow "error:". */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A block's time is its miner's word, and may lie beyond any date. */
function dated(format: Intl.DateTimeFormat, timeMs: number): string {
  return Number.isNaN(new Date(timeMs).getTime()) ? UNKNOWN : format.format(timeMs);
}

export const timeOfDay = (timeMs: number) => dated(timeFormat, timeMs);
export const dateAndTime = (timeMs: number) => dated(dateFormat, timeMs);
