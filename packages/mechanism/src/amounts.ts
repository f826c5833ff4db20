export function descending(amounts: Float64Array): Float64Array {
  return amounts.slice().sort().reverse();
}

export function sum(amounts: Float64Array): number {
  let total = 0;
  for (let i = 0; i < amounts.length; i++) total += amounts[i];
  return total;
}

export function countAtLeast(amounts: Float64Array, threshold: number): number {
  let count = 0;
  for (let i = 0; i < amounts.length; i++) if (amounts[i] >= threshold) count++;
  return count;
}
