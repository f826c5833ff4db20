import { type Auction, countAtLeast, drawTies, type FeeRule, highestSlots, shareSlots, sum } from "@softbid/mechanism";
import { truthfulBidding } from "../contestants/equilibrium.ts";
import { arrivalsAt, type Experiment } from "../demand/experiment.ts";
import { range } from "../statistics.ts";
import { simulate } from "./simulate.ts";

/** Most of a long backlog lies far below the last winning value, and need not be sorted. */
function highestNearEdge({ bids, k, sizes, terms }: Auction): Float64Array {
  const floor = [1, 0.95, 0.8].map((share) => share * terms.edge).find((at) => countAtLeast(bids, at, sizes) >= k) ?? 0;
  const near = new Float64Array(bids.length);
  const nearSizes = sizes && new Uint32Array(bids.length);
  let count = 0;
  for (let i = 0; i < bids.length; i++) {
    if (bids[i] < floor) continue;
    if (nearSizes) nearSizes[count] = sizes[i];
    near[count++] = bids[i];
  }
  return highestSlots(near.subarray(0, count), k, nearSizes);
}

/** The highest values win, and pay nothing. */
const planner: FeeRule = {
  name: "planner",
  initialTerms: () => ({ edge: 0 }),
  quote(auction) {
    const { bids, k, sizes } = auction;
    const allocation = shareSlots(bids, k, sizes, highestNearEdge(auction));
    return { allocation, price: new Float64Array(bids.length), minerRevenue: 0 };
  },
  draw: drawTies,
  nextTerms: (_latest, auction) => ({ edge: highestNearEdge(auction)[auction.k - 1] ?? 0 }),
  lowestRevenue: () => 0,
};

/**
 * For each auction, the welfare of giving k slots to the highest true values. It is one yardstick for every rule. With
 * a backlog it is no upper bound, since serving the hurried first can do better.
 */
export function bestWelfare(experiment: Experiment): number[] {
  const { market, auctions, patience, moneyPerSlot = 1 } = experiment;
  if (patience) {
    const contestant = { rule: planner, options: {}, bidding: truthfulBidding, uncapped: true };
    const unlimited = { ...experiment, highestValue: Number.MAX_VALUE, warmUp: 0 };
    return Array.from(simulate(contestant, unlimited), ({ welfare }) => welfare);
  }
  return range(auctions).map((index) => {
    const { values, sizes } = arrivalsAt(experiment, index);
    return moneyPerSlot * sum(highestSlots(values, market.k, sizes));
  });
}
