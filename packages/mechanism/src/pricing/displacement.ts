import { highestSlots } from "../amounts.ts";
import type { Auction } from "../fee-rule.ts";
import { shareSlots } from "./slots.ts";

export interface Displacement {
  readonly allocation: Float64Array;
  readonly price: Float64Array;
  /** The bids of the k highest slots, and of the next ones as far as the largest bid reaches. */
  readonly highest: Float64Array;
}

export function largestSize(sizes?: Uint32Array): number {
  let largest = 1;
  if (sizes) for (let i = 0; i < sizes.length; i++) largest = Math.max(largest, sizes[i]);
  return largest;
}

/**
 * The highest bids fill k slots, and each pays for the slots that would have won without it: the Vickrey–Clarke–Groves
 * price. Each of those counts as at least `floor`, and a winner who bid less than that pays its bid.
 */
export function priceByDisplacement({ bids, k, sizes }: Auction, floor: number): Displacement {
  const reach = largestSize(sizes);
  const highest = highestSlots(bids, k + reach, sizes);
  const allocation = shareSlots(bids, k, sizes, highest);
  /** What the s best losing slots come to, at index s. */
  const displaced = new Float64Array(reach + 1);
  for (let s = 0; s < reach; s++) displaced[s + 1] = displaced[s] + Math.max(highest[k + s] ?? 0, floor);

  const price = new Float64Array(bids.length);
  for (let i = 0; i < bids.length; i++) {
    if (allocation[i] === 0) continue;
    const size = sizes ? sizes[i] : 1;
    const mean = displaced[size] / size;
    // A bid in doubt has the same surplus, bid − mean, but collects it only when it wins.
    const exact = allocation[i] === 1 ? mean : bids[i] - (bids[i] - mean) / allocation[i];
    price[i] = Math.min(Math.max(exact, floor), bids[i]);
  }
  return { allocation, price, highest };
}

/** What the winners pay in all, on average over the draw. */
export function meanPayments({ allocation, price }: Omit<Displacement, "highest">, sizes?: Uint32Array): number {
  let total = 0;
  for (let i = 0; i < price.length; i++) total += allocation[i] * (sizes ? sizes[i] : 1) * price[i];
  return total;
}
