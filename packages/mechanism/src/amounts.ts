export function descending(amounts: Float64Array): Float64Array {
  return amounts.slice().sort().reverse();
}

export function sum(amounts: Float64Array): number {
  let total = 0;
  for (let i = 0; i < amounts.length; i++) total += amounts[i];
  return total;
}

/** With sizes, it counts slots. */
export function countAtLeast(amounts: Float64Array, threshold: number, sizes?: Uint32Array): number {
  let count = 0;
  for (let i = 0; i < amounts.length; i++) if (amounts[i] >= threshold) count += sizes ? sizes[i] : 1;
  return count;
}

/** The amounts of the `slots` highest slots, or of all if there are fewer. An amount of size s stands s times. */
export function highestSlots(amounts: Float64Array, slots: number, sizes?: Uint32Array): Float64Array {
  if (!sizes) return descending(amounts).subarray(0, slots);
  const order = Array.from(amounts.keys()).sort((a, b) => amounts[b] - amounts[a]);
  const highest = new Float64Array(slots);
  let filled = 0;
  for (let place = 0; place < order.length && filled < slots; place++) {
    highest.fill(amounts[order[place]], filled, filled + sizes[order[place]]);
    filled += sizes[order[place]];
  }
  return highest.subarray(0, filled);
}
