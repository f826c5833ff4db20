import { highestSlots, sum } from "@softbid/mechanism/amounts";
import { firstPrice } from "@softbid/mechanism/rivals/first-price";
import { arrivalsAt, type Experiment } from "../experiment.ts";
import { range } from "../statistics.ts";
import { truthfulBidding } from "./equilibrium.ts";
import { simulate } from "./simulate.ts";

/**
 * For each auction, the welfare of giving k slots to the highest true values. It is one yardstick for every rule. With
 * a backlog it is no upper bound, since serving the hurried first can do better.
 */
export function bestWelfare(experiment: Experiment): number[] {
  const { market, auctions, patience, moneyPerSlot = 1 } = experiment;
  if (patience) {
    const planner = { rule: firstPrice, options: {}, bidding: truthfulBidding, uncapped: true };
    const unlimited = { ...experiment, highestValue: Number.MAX_VALUE, warmUp: 0 };
    return Array.from(simulate(planner, unlimited), ({ welfare }) => welfare);
  }
  return range(auctions).map((index) => {
    const { values, sizes } = arrivalsAt(experiment, index);
    return moneyPerSlot * sum(highestSlots(values, market.k, sizes));
  });
}
