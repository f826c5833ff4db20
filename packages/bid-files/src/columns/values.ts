import type { DecimalMark } from "../options.ts";

const HEXADECIMAL = /^0x[\da-f]+$/i;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}((,\d\d)*,\d{3}|([,'’\s]\d{3})+)(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.'’\s]\d{3})+(,\d*)?$/,
};
const EXACT_DIGITS = 15;
const ZERO = "0".charCodeAt(0);
const FULL_WIDTH = /[０-９．＋－]/g;
const CURRENCY = /^\p{Sc}\s?|\s?\p{Sc}$/u;

/** NaN unless the whole text is one number, written with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const whole = parseDigits(text);
  if (whole >= 0) return whole;
  if (mark === "point" && DECIMAL.test(text)) return Number(text);
  if (HEXADECIMAL.test(text)) return Number(text);
  let digits = text.replace(CURRENCY, "").replace(/^−/, "-");
  if (GROUPED[mark].test(digits)) digits = digits.replace(mark === "point" ? /[,'’\s]/g : /[.'’\s]/g, "");
  if (mark === "comma") digits = digits.includes(".") ? "" : digits.replace(",", ".");
  return DECIMAL.test(digits) ? Number(digits) : Number.NaN;
}

/** Several times quicker than `Number`, for the commonest case. -1 for any other. */
function parseDigits(text: string): number {
  if (text.length === 0 || text.length > EXACT_DIGITS) return -1;
  let number = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    number = 10 * number + digit;
  }
  return number;
}

export function narrowDigits(text: string): string {
  return text.replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"));
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text, "point")) || !Number.isNaN(parseNumber(text, "comma"));
}

/** The mark that a text proves, `either` for one like 1,234, and undefined if it has no bearing. */
export function markShownBy(text: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [parseNumber(text, "point"), parseNumber(text, "comma")];
  if (Number.isNaN(point)) return Number.isNaN(comma) ? undefined : "comma";
  return Number.isNaN(comma) ? "point" : "either";
}

/** A block's number or name. A symbol stands for a block that has neither. */
export type BlockLabel = number | string | symbol;

/** As SQL, Python, pandas, Go, R, JavaScript and spreadsheets write it. */
const NULL = /^([<([]?(null|nil|none|nan|nat|n\/?a|undefined)[>)\]]?|\\N|#N\/A|[-–—])$/i;
const GROUPED_DIGITS = /^\d{1,3}([,.'’\s]\d{3})+$/;
/** Where ethers, MongoDB and BigQuery keep a number that may be too large for JSON. */
const NUMBER_KEYS = [
  "hex",
  "_hex",
  "$numberLong",
  "$numberInt",
  "$numberDouble",
  "$numberDecimal",
  "$bigint",
  "string_value",
];
/** A BigInt, web3.py's `HexBytes('0x1f')` or Python's `Decimal('12')`, and an ethers number printed into a cell. */
const WRAPPED_TEXT =
  /^(\d+)n$|^\w{1,20}\(['"]?([^'"()]{1,80})['"]?\)$|^\{.{0,40}hex['"]?: ?['"](0x[\da-f]+)['"].{0,40}\}$/i;
/** Unix time in seconds stays below this until the year 5138, so a larger one is in a finer unit. */
const LATEST_SECONDS = 1e11;
const DATE = /^(\d{4}[-/]\d\d[-/]\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:UTC|Z|([+-]\d\d)(?::?(\d\d))?)?$/;

export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value === "" || (value.length <= 11 && NULL.test(value));
  return value === undefined || value === null || Number.isNaN(value);
}

/** The number or text inside a library's wrapper, or else the value itself. */
export function unwrap(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  const key = NUMBER_KEYS.find((name) => name in value);
  return key ? (value as Record<string, unknown>)[key] : value;
}

export function toNumber(value: unknown, mark: DecimalMark): number {
  if (typeof value !== "string") return typeof value === "number" ? value : Number.NaN;
  const number = parseNumber(value, mark);
  if (!Number.isNaN(number)) return number;
  const [, ...inside] = WRAPPED_TEXT.exec(value) ?? [];
  return parseNumber(inside.join(""), "point");
}

export function toBlockLabel(value: unknown): BlockLabel | undefined {
  if (value instanceof Date) return value.getTime();
  if (isBlank(value) || typeof value === "object") return undefined;
  const number = Number(GROUPED_DIGITS.test(String(value)) ? String(value).replace(/\D/g, "") : value);
  if (Number.isSafeInteger(number)) return number;
  const wrapped = toNumber(value, "point");
  return Number.isSafeInteger(wrapped) ? wrapped : String(value);
}

/** Unix time, from a number or an ISO date, which is in UTC unless it says otherwise. NaN if it is neither. */
export function toSeconds(value: unknown, mark: DecimalMark): number {
  if (value instanceof Date) return value.getTime() / 1000;
  const [, day, clock, hours = "+00", minutes = "00"] = (typeof value === "string" && DATE.exec(value)) || [];
  if (day) return Date.parse(`${day.replaceAll("/", "-")}T${clock}${hours}:${minutes}`) / 1000;
  let time = toNumber(value, mark);
  while (time > LATEST_SECONDS && time < Infinity) time /= 1000;
  return Number.isFinite(time) ? time : Number.NaN;
}

export function plainValue(value: unknown): unknown {
  return typeof value === "string" ? value.trim() : unwrap(value);
}

/** So many characters at each end of a hash tell it from any other, and reading the rest would slow a file by a tenth. */
const FINGERPRINTED_END = 10;

/** 53 bits that stand for a hash, whatever its case, since millions of hashes would not fit in memory. NaN for none. */
export function fingerprint(value: unknown): number {
  if (typeof value !== "string" || isBlank(value)) return Number.NaN;
  let low = 0x811c9dc5 | 0;
  let high = 0x41c6ce57;
  const start = value.startsWith("0x") ? 2 : 0;
  for (let at = start; at < value.length; at++) {
    if (at === start + FINGERPRINTED_END) at = Math.max(at, value.length - FINGERPRINTED_END);
    const code = value.charCodeAt(at) | 0x20;
    low = Math.imul(low ^ (low >>> 15) ^ code, 0x9e3779b1);
    high = Math.imul(high ^ (high >>> 13) ^ code, 0x5f356495);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
