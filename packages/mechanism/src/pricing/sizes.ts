/** The most slots that a chain lets one transaction take. It bounds the time that pricing a pack can take. */
export const MAX_SLOTS = 512;

/** Each bid's slots. Undefined stands for one slot each. */
export type Sizes = Uint32Array | undefined;

/** N, the slots that n bids ask for. */
export function totalSlots(n: number, sizes: Sizes): number {
  if (!sizes) return n;
  let total = 0;
  for (let i = 0; i < n; i++) total += sizes[i];
  return total;
}

/** Sizes of one slot each become undefined, so that they get the bits and the speed of a rule without sizes. */
export function unlessAllOne(sizes: ArrayLike<number> | undefined): Sizes {
  for (let i = 0; sizes && i < sizes.length; i++) if (sizes[i] !== 1) return Uint32Array.from(sizes);
  return undefined;
}
