import { countAtLeast, descending, sum } from "../amounts.ts";
import type { FeeRule } from "../fee-rule.ts";
import { drawTies, INELIGIBLE, shareSlots } from "./slots.ts";
import { neverNegative, readOptions } from "./terms.ts";

/** A block may hold this many times its target. */
export const ELASTICITY = 2;
const CHANGE_DENOMINATOR = 8n;

export function nextBaseFee(baseFee: bigint, used: bigint, target: bigint): bigint {
  // BigInt division rounds towards zero, as the EIP does in both directions.
  const change = (baseFee * (used - target)) / target / CHANGE_DENOMINATOR;
  return baseFee + (used > target && change === 0n ? 1n : change);
}

/** Bids at or above the base fee compete by tip for up to 2k slots. The base fee is burnt, and the miner gets the tips. */
export const eip1559: FeeRule = {
  name: "eip1559",
  initialTerms({ maxBid, tick }, options) {
    const { baseFee } = readOptions(eip1559.name, options, { baseFee: { fallback: maxBid / 2, min: 0, max: maxBid } });
    return { baseFee: Math.round(baseFee / tick) * tick };
  },
  quote({ bids, tips, k, terms: { baseFee } }) {
    const offered = bids.map((bid, i) => (bid >= baseFee ? Math.min(tips[i], bid - baseFee) : INELIGIBLE));
    const sorted = descending(offered);
    const used = Math.min(countAtLeast(bids, baseFee), ELASTICITY * k);
    return {
      allocation: shareSlots(offered, ELASTICITY * k, sorted),
      price: offered.map((tip, i) => (tip === INELIGIBLE ? 0 : Math.min(baseFee + tip, bids[i]))),
      minerRevenue: sum(sorted.subarray(0, used)),
    };
  },
  draw: drawTies,
  nextTerms(latest, { bids, k, tick, terms }) {
    const used = Math.min(countAtLeast(bids, terms.baseFee), ELASTICITY * k);
    const ticks = nextBaseFee(BigInt(Math.round(latest.baseFee / tick)), BigInt(used), BigInt(k));
    return { baseFee: Number(ticks) * tick };
  },
  lowestRevenue: neverNegative,
};
