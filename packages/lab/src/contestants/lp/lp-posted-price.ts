import {
  type BuiltInRule,
  countAtLeast,
  defineRule,
  drawTies,
  POSTED_PRICE,
  ration,
  uniformPrice,
} from "@softbid/mechanism";
import type { LegacyHighs } from "highs";
import { solveRevenueShares } from "./lp-revenue.ts";

export const LP_POSTED_PRICE = "lp-posted-price";
const MAX_REMEMBERED_PROGRAMS = 256;

/**
 * Wu, Shi and Chung's rule. A random k of the bids at or above the median value pay it, and the miner's revenue depends
 * only on how many there are. A solver's last bits may differ between versions, so this never runs on a chain.
 */
export async function loadLpPostedPrice(): Promise<BuiltInRule> {
  // The package's types describe its CommonJS build, whose default export is nested one level deeper.
  const loadSolver = (await import("highs")).default as unknown as () => Promise<LegacyHighs>;
  const solver = await loadSolver();
  const solved = new Map<string, Float64Array>();

  function revenueShares(n: number, k: number, honest: number, strategic: number): Float64Array {
    const key = [n, k, honest, strategic].join();
    if (solved.size >= MAX_REMEMBERED_PROGRAMS) solved.clear();
    const shares = solved.get(key) ?? solveRevenueShares(solver, { n, k, honest, strategic });
    solved.set(key, shares);
    return shares;
  }

  return defineRule({
    name: LP_POSTED_PRICE,
    about: {
      winning: "Winners are drawn from the bids that meet a fixed price, and pay it.",
      revenue: "A linear program sets the miner's pay by the number of such bids. The rest is burnt.",
      terms: { price: POSTED_PRICE, honest: { label: "Honest users, H" }, strategic: { label: "Strategic bids, d" } },
      fit: ({ medianValue, bidders }) => ({ price: medianValue, honest: Math.max(bidders - 2, 0) }),
    },
    options: ({ k, maxBid }) => ({
      price: { fallback: maxBid / 2, min: 0, max: maxBid },
      honest: { fallback: k, min: 0, max: 1e6, whole: true },
      strategic: { fallback: 2, min: 0, max: 32, whole: true },
    }),
    quote({ bids, k, terms: { price, honest, strategic } }) {
      const allocation = ration(bids, price, k);
      const minerRevenue = price * revenueShares(bids.length, k, honest, strategic)[countAtLeast(bids, price)];
      return { allocation, price: uniformPrice(allocation, price), minerRevenue };
    },
    draw: drawTies,
  });
}
