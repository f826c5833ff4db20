// Slow ways to compute the soft second-price auction, which share no code with the real one.

/** The five-point Gauss-Legendre rule on [−1, 1], as [point, weight]. */
const GAUSS = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((side) => [
    [(side * Math.sqrt(5 - 2 * Math.sqrt(10 / 7))) / 3, (322 + 13 * Math.sqrt(70)) / 900],
    [(side * Math.sqrt(5 + 2 * Math.sqrt(10 / 7))) / 3, (322 - 13 * Math.sqrt(70)) / 900],
  ]),
];

/** Points and weights that integrate over [from, to], in this many pieces. */
export function quadrature(from: number, to: number, pieces: number): [number, number][] {
  const half = (to - from) / pieces / 2;
  return Array.from({ length: pieces }, (_, piece) => from + (2 * piece + 1) * half).flatMap((middle) =>
    GAUSS.map(([point, weight]): [number, number] => [middle + point * half, weight * half]),
  );
}

const integrate = (f: (x: number) => number, from: number, to: number, pieces: number): number =>
  quadrature(from, to, pieces).reduce((total, [x, weight]) => total + weight * f(x), 0);

/** The paper's definition: the chance of being drawn, summed over every order of the draw. */
function chanceOfWinning(own: number, others: number[], slots: number): number {
  if (slots === 0) return 0;
  const total = others.reduce((sum, weight) => sum + weight, own);
  return others.reduce(
    (chance, weight, drawn) => chance + (weight / total) * chanceOfWinning(own, others.toSpliced(drawn, 1), slots - 1),
    own / total,
  );
}

export interface ReferencePrice {
  readonly allocation: number;
  readonly price: number;
}

export function priceByEnumeration(bids: Float64Array, index: number, k: number, m: number): ReferencePrice {
  const others = Array.from(bids, (bid) => Math.exp(m * bid)).toSpliced(index, 1);
  const allocationAt = (bid: number) => chanceOfWinning(Math.exp(m * bid), others, k);
  const allocation = allocationAt(bids[index]);
  const surplus = integrate(allocationAt, 0, bids[index], Math.ceil(2 * m + 1));
  return { allocation, price: bids[index] - surplus / allocation };
}

/** The chance of at most `most` successes, by convolution. It only adds positive terms, so it loses no precision. */
function chanceOfAtMost(most: number, trials: [success: number, failure: number][]): number {
  const chances = new Float64Array(most + 1);
  chances[0] = 1;
  for (const [success, failure] of trials) {
    for (let count = most; count > 0; count--) chances[count] = chances[count] * failure + chances[count - 1] * success;
    chances[0] *= failure;
  }
  return chances.reduce((total, chance) => total + chance);
}

/** The race's two integrals, taken directly over a fine grid. Needs m > 0. */
export function priceByConvolution(bids: Float64Array, index: number, k: number, m: number): ReferencePrice {
  const rates = Array.from(bids, (bid) => Math.exp(m * bid));
  const others = rates.toSpliced(index, 1);
  const losers = bids.length - k;
  const openAt = (time: number) => {
    const trials = others.map((rate): [number, number] => [-Math.expm1(-rate * time), Math.exp(-rate * time)]);
    return chanceOfAtMost(k - 1, trials);
  };
  const earliest = -m - Math.log(bids.length) - 28;
  const piecesPerUnit = Math.max(4, Math.sqrt(Math.min(k, losers)) * Math.max(2, Math.log(bids.length / losers) * 2));
  let allocation = 0;
  let surplus = 0;
  for (let from = earliest; from < 4 && openAt(Math.exp(from)) > 1e-25; from++) {
    const surelyOpen = openAt(Math.exp(from + 1)) > 1 - 1e-13;
    for (const [logTime, weight] of quadrature(from, from + 1, surelyOpen ? 4 : Math.ceil(piecesPerUnit))) {
      const time = Math.exp(logTime);
      const open = surelyOpen ? 1 : openAt(time);
      allocation += weight * open * rates[index] * time * Math.exp(-rates[index] * time);
      surplus -= (weight * open * Math.exp(-time) * Math.expm1(-Math.expm1(m * bids[index]) * time)) / m;
    }
  }
  return { allocation, price: bids[index] - surplus / allocation };
}
