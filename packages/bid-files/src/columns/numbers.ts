export type DecimalMark = "point" | "comma";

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
