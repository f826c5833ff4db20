import { bestSale, countAtLeast, ELASTICITY, type Market, type Terms } from "@softbid/mechanism";
import type { Distribution } from "../demand/distributions.ts";
import type { Crowd } from "../demand/experiment.ts";

const CELLS = 4096;
/** Congestion this rare is worth less than the least tip. */
const NO_CHANCE = 1e-7;

export interface Submissions {
  readonly bids: Float64Array;
  readonly tips: Float64Array;
}

/** How users bid under a rule. */
export type Bidding = (crowd: Crowd, market: Market, terms: Terms) => Submissions;

/**
 * E[Y given Y < v] as a function of v's rank, where Y is the `place`-th highest of `rivals` values. Y's own rank has a
 * beta distribution. Working in ranks gives users with equal values the mixed strategy that they need.
 */
export function expectedRivalBelow(distribution: Distribution, rivals: number, place: number): Distribution {
  if (rivals < place) return () => distribution(0);
  const logDensity = (rank: number) => (rivals - place) * Math.log(rank) + (place - 1) * Math.log1p(-rank);
  const means = new Float64Array(CELLS + 1);
  means[0] = distribution(0);
  // The mass so far is kept relative to the current cell's, since either alone would underflow.
  let relativeMass = 0;
  let previous = Number.NEGATIVE_INFINITY;
  for (let cell = 0; cell < CELLS; cell++) {
    const rank = (cell + 0.5) / CELLS;
    const current = logDensity(rank);
    relativeMass = 1 + relativeMass * Math.exp(previous - current);
    means[cell + 1] = means[cell] + (distribution(rank) - means[cell]) / relativeMass;
    previous = current;
  }
  return (rank) => {
    const cell = Math.min(Math.floor(rank * CELLS), CELLS - 1);
    return means[cell] + (means[cell + 1] - means[cell]) * (rank * CELLS - cell);
  };
}

/** Everyone bids their value, and tips the least there is. */
export const truthfulBidding: Bidding = ({ values }, { tick }) => ({
  bids: values,
  tips: new Float64Array(values.length).fill(tick),
});

/** How many users these slots hold. With sizes, users are taken to know how many of the highest fit. */
function placesIn({ values, sizes }: Crowd, slots: number): number {
  if (!sizes) return slots;
  let room = slots;
  const order = Array.from(values.keys()).sort((a, b) => values[b] - values[a]);
  let places = 0;
  while (places < order.length && sizes[order[places]] <= room) room -= sizes[order[places++]];
  return Math.max(places, 1);
}

function shade({ values, ranks }: Crowd, bidAt: Distribution): Submissions {
  const bids = values.map((value, i) => Math.min(value, bidAt(ranks[i])));
  return { bids, tips: new Float64Array(bids.length) };
}

export const firstPriceBidding: Bidding = (crowd, { k }) => {
  const rivals = crowd.values.length - 1;
  const places = placesIn(crowd, k);
  return shade(crowd, rivals < places ? () => 0 : expectedRivalBelow(crowd.distribution, rivals, places));
};

/**
 * The equilibrium when j winners all pay the lowest winning bid, with j the number that the rule is expected to serve.
 * It is exact while j is the block size, and an approximation where the rule leaves slots empty.
 */
export const monopolisticBidding: Bidding = (crowd, market, terms) => {
  const n = crowd.values.length;
  const typical = crowd.values.map((_, i) => crowd.distribution((n - i) / (n + 1)));
  const losers = n - bestSale(typical, placesIn(crowd, market.k)).sold;
  if (losers === 0) return truthfulBidding(crowd, market, terms);
  return shade(crowd, expectedRivalBelow(crowd.distribution, losers, 1));
};

/** Whether the rivals above this price have any real chance of taking every place, by Chernoff's bound. */
function mayFill({ values, distribution }: Crowd, places: number, price: number): boolean {
  let rank = 0;
  for (let step = 0.5; step >= 1 / CELLS; step /= 2) if (distribution(rank + step) <= price) rank += step;
  const [rivals, above] = [values.length - 1, 1 - rank];
  if (places >= rivals || places <= above * rivals) return true;
  const rest = rivals - places;
  return places * Math.log((above * rivals) / places) + rest * Math.log((rank * rivals) / rest) > Math.log(NO_CHANCE);
}

/** Tips are a first-price auction on what is left after the base fee. Without congestion that leaves the least tip. */
export const eip1559Bidding: Bidding = (crowd, market, terms) => {
  const { values, sizes, visible } = crowd;
  const slots = ELASTICITY * market.k;
  if (countAtLeast(values, visible ? terms.baseFee : 0, sizes) <= slots) return truthfulBidding(crowd, market, terms);
  const { distribution } = crowd;
  const places = placesIn(crowd, slots);
  if (!mayFill(crowd, places, terms.baseFee)) return truthfulBidding(crowd, market, terms);
  const surplus = (rank: number) => Math.max(distribution(rank) - terms.baseFee, 0);
  const tipAt = expectedRivalBelow(surplus, values.length - 1, places);
  return { bids: values, tips: crowd.ranks.map((rank) => Math.max(tipAt(rank), market.tick)) };
};
