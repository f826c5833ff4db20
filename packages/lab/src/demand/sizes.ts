import { type Cohort, sortedByValue } from "./cohort.ts";
import { type Distribution, firstAtLeast, placeOfRank } from "./distributions.ts";

/** How many slots users take. */
export interface Sizes {
  /** Of a user whose value has this rank. `luck` is a uniform number of its own. A file's sizes go with their values. */
  at(rank: number, luck: number): number;
  readonly mean: number;
  readonly largest: number;
  /** The value of a random slot, rather than of a random user. c and the clearing price follow from it. */
  readonly slotDistribution: Distribution;
}

/** Size s has a chance in proportion to 1/(s(s + 1)), whatever the value: about half take one slot, and a few many. */
export function mixedSizes(largest: number, distribution: Distribution): Sizes {
  const reach = largest / (largest + 1);
  let mean = 0;
  for (let size = 1; size <= largest; size++) mean += 1 / (size + 1) / reach;
  const at = (_rank: number, luck: number) => Math.min(Math.floor(1 / (1 - luck * reach)), largest);
  return { at, mean, largest, slotDistribution: distribution };
}

export function empiricalSizes(users: Cohort): Sizes | undefined {
  if (!users.sizes) return undefined;
  const { values, sizes = users.sizes } = sortedByValue(users);
  let total = 0;
  const slotsUpTo = Float64Array.from(sizes, (size) => (total += size));
  return {
    at: (rank) => sizes[placeOfRank(rank, sizes.length)],
    mean: total / sizes.length,
    largest: sizes.reduce((a, b) => Math.max(a, b)),
    slotDistribution: (rank) => values[Math.min(firstAtLeast(slotsUpTo, rank * total), values.length - 1)],
  };
}
