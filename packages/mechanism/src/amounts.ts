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

/** The first place in a descending list that holds this amount. */
function placeOf(amount: number, sorted: Float64Array): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] > amount) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The amounts of the `slots` highest slots, or of all if there are fewer. An amount of size s stands s times. */
export function highestSlots(amounts: Float64Array, slots: number, sizes?: Uint32Array): Float64Array {
  const sorted = descending(amounts);
  if (!sizes) return sorted.subarray(0, slots);
  // Finding each amount's place again is much quicker than sorting with a comparator.
  const sizeAt = new Uint32Array(sorted.length);
  for (let i = 0; i < amounts.length; i++) sizeAt[placeOf(amounts[i], sorted)] += sizes[i];
  const highest = new Float64Array(slots);
  let filled = 0;
  for (let place = 0; place < sorted.length && filled < slots; place++) {
    const end = Math.min(filled + sizeAt[place], slots);
    while (filled < end) highest[filled++] = sorted[place];
  }
  return highest.subarray(0, filled);
}
