type Range = readonly [min: number, max: number];

export const PRICING_RANGES: Readonly<Record<"m" | "h" | "c", Range>> = {
  m: [0, 20],
  h: [0, 1e12],
  // c divides, so it needs a floor to keep every amount finite.
  c: [1e-12, 1],
};

/** Quotes a string, so that "4" is not mistaken for the number. */
export const shown = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

function checkRange(name: string, value: number, [min, max]: Range): void {
  if (typeof value !== "number" || !(value >= min && value <= max)) {
    throw new RangeError(`${name} must be a number from ${min} to ${max}, not ${shown(value)}`);
  }
}

export function checkBlockSize(k: number): void {
  if (!Number.isSafeInteger(k) || k < 1)
    throw new RangeError(`k must be a whole number of at least 1, not ${shown(k)}`);
}

export const checkSharpness = (m: number): void => checkRange("m", m, PRICING_RANGES.m);
export const checkMeanSquare = (c: number): void => checkRange("c", c, PRICING_RANGES.c);
export const checkScale = (name: "h" | "L", value: number): void => checkRange(name, value, PRICING_RANGES.h);

export function checkBids(bids: Float64Array): void {
  // `instanceof` would refuse an array from another realm, such as an iframe.
  if (bids?.[Symbol.toStringTag] !== "Float64Array") {
    throw new TypeError("bids must be a Float64Array. Convert them with Float64Array.from(bids)");
  }
  for (let i = 0; i < bids.length; i++) {
    if (!(bids[i] >= 0 && bids[i] <= 1)) {
      throw new RangeError(`bids[${i}] must be from 0 to 1, not ${bids[i]}. Divide the bids by the bid cap`);
    }
  }
}

export function checkSizes(sizes: ArrayLike<number> | undefined, n: number, k: number): void {
  if (sizes === undefined) return;
  if (typeof sizes !== "object" || typeof sizes?.length !== "number") {
    throw new TypeError(`sizes must be an array of whole numbers, not ${shown(sizes)}`);
  }
  if (sizes.length !== n)
    throw new RangeError(`sizes must have one size for each of the ${n} bids, not ${sizes.length}`);
  const largest = Math.min(k, 0xffff_ffff);
  for (let i = 0; i < n; i++) {
    if (!(Number.isInteger(sizes[i]) && sizes[i] >= 1 && sizes[i] <= largest)) {
      throw new RangeError(`sizes[${i}] must be a whole number from 1 to ${largest}, not ${shown(sizes[i])}`);
    }
  }
}
