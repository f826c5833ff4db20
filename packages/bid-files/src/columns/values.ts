import { type DecimalMark, parseNumber } from "./numbers.ts";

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
const DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:UTC|Z|([+-]\d\d)(?::?(\d\d))?)?$/;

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
  if (day) return Date.parse(`${day}T${clock}${hours}:${minutes}`) / 1000;
  let time = toNumber(value, mark);
  while (time > LATEST_SECONDS && time < Infinity) time /= 1000;
  return Number.isFinite(time) ? time : Number.NaN;
}
