/** Users' values, as a quantile function: the value that a share `rank` of users fall below. */
export type Distribution = (rank: number) => number;

/** As for files, a tail without an end is capped at this rank. */
export const CAP_RANK = 0.9;
const INTEGRATION_STEPS = 100_000;

/** Winitzki's approximation, good to about 0.2%. */
function normalQuantile(rank: number): number {
  const shape = 0.147;
  const log = Math.log(4 * rank * (1 - rank));
  const centre = 2 / (Math.PI * shape) + log / 2;
  return Math.sign(rank - 0.5) * Math.sqrt(2 * Math.max(Math.sqrt(centre ** 2 - log / shape) - centre, 0));
}

function withCapAtOne(distribution: Distribution): Distribution {
  const cap = distribution(CAP_RANK);
  return (rank) => distribution(rank) / cap;
}

/** Each is scaled for a bid cap of 1. */
export const DISTRIBUTIONS: Readonly<Record<string, Distribution>> = {
  uniform: (rank) => rank,
  exponential: withCapAtOne((rank) => -Math.log1p(-rank)),
  lognormal: withCapAtOne((rank) => Math.exp(normalQuantile(rank))),
  pareto: withCapAtOne((rank) => (1 - rank) ** (-1 / 1.5)),
  bimodal: (rank) => (rank < 0.8 ? (0.3 * rank) / 0.8 : 1 - (0.3 * (1 - rank)) / 0.2),
};

/** Where a rank falls in an ascending list of this length. */
export function placeOfRank(rank: number, length: number): number {
  return Math.max(Math.ceil(rank * length - 1e-9) - 1, 0);
}

export function empiricalDistribution(values: Float64Array): Distribution {
  const sorted = values.toSorted();
  return (rank) => sorted[placeOfRank(rank, sorted.length)] ?? 0;
}

/** The first place in an ascending list that holds this much or more. */
export function firstAtLeast(sorted: Float64Array, wanted: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each value's rank among them all. Equal values take neighbouring ranks. */
export function ranksAmong(values: Float64Array, sorted: Float64Array = values.toSorted()): Float64Array {
  const equalsSeen = new Uint32Array(values.length);
  return values.map((value) => {
    const place = firstAtLeast(sorted, value);
    return (place + equalsSeen[place]++ + 0.5) / values.length;
  });
}

export function clip(distribution: Distribution, maxBid: number): Distribution {
  return (rank) => Math.min(distribution(rank), maxBid);
}

export function expectation(distribution: Distribution, of: (value: number) => number): number {
  let total = 0;
  for (let step = 0; step < INTEGRATION_STEPS; step++) total += of(distribution((step + 0.5) / INTEGRATION_STEPS));
  return total / INTEGRATION_STEPS;
}

/** The true c: the mean of b², with values clipped and scaled by the cap. */
export function meanSquare(distribution: Distribution, maxBid: number): number {
  return expectation(distribution, (value) => Math.min(value / maxBid, 1) ** 2);
}
