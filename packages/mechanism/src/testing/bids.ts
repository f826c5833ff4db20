/** A seeded stream of uniform numbers in (0, 1): Park and Miller's generator, started from a scrambled seed. */
export function seededUniform(seed: number): () => number {
  const modulus = 2_147_483_647;
  let state = 1 + ((Math.imul(seed + 1, 0x9e3779b1) >>> 0) % (modulus - 1));
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

export const uniformBids = (n: number, uniform: () => number): Float64Array =>
  Float64Array.from({ length: n }, uniform);

/** `count` bids of `high`, then `low` up to n. */
export const twoLevelBids = (n: number, count: number, high: number, low: number): Float64Array =>
  new Float64Array(n).fill(low).fill(high, 0, count);

type Shape = (n: number, k: number, uniform: () => number) => Float64Array;

/** Bid vectors that strain the pricing or the safety conditions in different ways. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  uniform: (n, _, uniform) => uniformBids(n, uniform),
  "heavy tail": (n, _, uniform) => uniformBids(n, uniform).map((u) => Math.min(1, 0.01 / u)),
  "mostly high": (n, _, uniform) => uniformBids(n, uniform).map((u) => 1 - Math.min(1, 0.01 / u)),
  "all equal": (n, _, uniform) => new Float64Array(n).fill(uniform()),
  "all ones": (n) => new Float64Array(n).fill(1),
  ties: (n, _, uniform) => uniformBids(n, uniform).map((u) => Math.round(4 * u) / 4),
  "two levels": (n, _, uniform) => twoLevelBids(n, Math.floor(n * uniform()), uniform(), uniform()),
  "ones and zeros": (n, _, uniform) => twoLevelBids(n, Math.floor(n * uniform()), 1, 0),
  "lone whale": (n, _, uniform) => twoLevelBids(n, 1, 1, 0.1 * uniform()),
  "lone minnow": (n, _, uniform) => twoLevelBids(n, n - 1, 1, 0.1 * uniform()),
  "k whales": (n, k, uniform) => twoLevelBids(n, k, 1, 0.1 * uniform()),
  "about k whales": (n, k, uniform) => {
    const whales = k + Math.round(4 * uniform() - 2);
    return uniformBids(n, uniform).map((u, i) => (i < whales ? 1 - 0.1 * u : 0.3 * u));
  },
};

export const sum = (values: Iterable<number>): number => Array.from(values).reduce((total, value) => total + value, 0);

export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  let gap = actual.length === expected.length ? 0 : Infinity;
  for (let i = 0; i < actual.length; i++) gap = Math.max(gap, Math.abs(actual[i] - expected[i]));
  return gap;
}
