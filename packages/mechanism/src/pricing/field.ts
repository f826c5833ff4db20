/** A run of levels that stands for `size` bids of nearly the same value. */
export interface Crowd {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** The bids of an auction, as the race sees them: first the single bids, then the crowds. */
export interface Field {
  /** The number of bids. */
  readonly size: number;
  readonly levels: Float64Array;
  /** How many bids each level stands for: 1 for a single bid, and any real number within a crowd. */
  readonly shares: Float64Array;
  readonly singles: number;
  readonly crowds: readonly Crowd[];
}

export function fieldOfSingles(bids: Float64Array): Field {
  const size = bids.length;
  return { size, levels: bids, shares: new Float64Array(size).fill(1), singles: size, crowds: [] };
}

export function fieldOfEqualBids(bid: number, size: number): Field {
  const crowds = [{ start: 0, end: 1, size }];
  return { size, levels: Float64Array.of(bid), shares: Float64Array.of(size), singles: 0, crowds };
}
