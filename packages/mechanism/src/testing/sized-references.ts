// Slow ways to compute the soft second-price auction with sizes, which share no code with the real one.
import { quadrature, type ReferencePrice } from "./references.ts";

export interface SizedBids {
  readonly bids: Float64Array;
  readonly sizes: ArrayLike<number>;
  readonly k: number;
  readonly m: number;
}

type Entrant = { readonly weight: number; readonly size: number };

/** The definition: over every order of the draw, the share of the bid that fits. */
function shareThatFits(own: Entrant, others: readonly Entrant[], room: number): number {
  if (room <= 0) return 0;
  const total = others.reduce((sum, { weight }) => sum + weight, own.weight);
  return others.reduce(
    (share, { weight, size }, drawn) =>
      share + (weight / total) * shareThatFits(own, others.toSpliced(drawn, 1), room - size),
    (own.weight / total) * Math.min(1, room / own.size),
  );
}

const rivalsOf = ({ bids, sizes, m }: SizedBids, index: number): Entrant[] =>
  Array.from(bids, (bid, i) => ({ weight: Math.exp(m * bid), size: sizes[i] })).toSpliced(index, 1);

export function sizedPriceByEnumeration(auction: SizedBids, index: number): ReferencePrice {
  const { bids, sizes, k, m } = auction;
  const others = rivalsOf(auction, index);
  const allocationAt = (bid: number) => shareThatFits({ weight: Math.exp(m * bid), size: sizes[index] }, others, k);
  const allocation = allocationAt(bids[index]);
  const points = quadrature(0, bids[index], Math.ceil(2 * m + 1));
  const surplus = points.reduce((total, [bid, weight]) => total + weight * allocationAt(bid), 0);
  return { allocation, price: bids[index] - surplus / allocation };
}

/** Convolves the rivals' slots. It only adds positive terms, so it loses no precision. */
function roomAt(time: number, others: readonly Entrant[], size: number, k: number): number {
  const chances = new Float64Array(k);
  chances[0] = 1;
  for (const other of others) {
    const [rung, silent] = [-Math.expm1(-other.weight * time), Math.exp(-other.weight * time)];
    for (let used = k - 1; used >= 0; used--) {
      const chance = chances[used] * silent + (used >= other.size ? chances[used - other.size] * rung : 0);
      chances[used] = chance < 1e-200 ? 0 : chance;
    }
  }
  return chances.reduce((total, chance, used) => total + chance * Math.min(1, (k - used) / size), 0);
}

/** The race's two integrals, taken directly over a fine grid. Needs m > 0. */
export function sizedPriceByConvolution(auction: SizedBids, index: number): ReferencePrice {
  const { bids, sizes, k, m } = auction;
  const others = rivalsOf(auction, index);
  const openAt = (logTime: number) => roomAt(Math.exp(logTime), others, sizes[index], k);
  const extraRate = Math.expm1(m * bids[index]);
  let allocation = 0;
  let surplus = 0;
  for (let from = -m - Math.log(bids.length) - 28; from < 4 && openAt(from) > 1e-25; from += 0.5) {
    const surelyOpen = openAt(from + 0.5) > 1 - 1e-13;
    const ringing = others.reduce((total, { weight }) => {
      const exposure = weight * Math.exp(from);
      return total + (exposure < 6 ? Math.min(1, 2 * exposure) : 0);
    }, 0);
    for (const [logTime, weight] of quadrature(
      from,
      from + 0.5,
      surelyOpen ? 2 : Math.ceil(Math.sqrt(4 + ringing / 2)),
    )) {
      const time = Math.exp(logTime);
      const open = surelyOpen ? 1 : openAt(logTime);
      allocation += weight * open * (1 + extraRate) * time * Math.exp(-(1 + extraRate) * time);
      surplus -= (weight * open * Math.exp(-time) * Math.expm1(-extraRate * time)) / m;
    }
  }
  return { allocation, price: bids[index] - surplus / allocation };
}
