import type { Auction } from "../fee-rule.ts";
import { baseFeeOption, baseFeeRule, slotsUsed } from "./base-fee.ts";
import { readOptions, toTick } from "./terms.ts";

const CHANGE_DENOMINATOR = 8n;

export function nextBaseFee(baseFee: bigint, used: bigint, target: bigint): bigint {
  // BigInt division rounds towards zero, as the EIP does in both directions.
  const change = (baseFee * (used - target)) / target / CHANGE_DENOMINATOR;
  return baseFee + (used > target && change === 0n ? 1n : change);
}

/** The latest base fee, moved by how many slots the auction sold at this price. */
export function moveBaseFee(latest: number, auction: Auction, price: number): number {
  const { k, tick } = auction;
  return Number(nextBaseFee(BigInt(Math.round(latest / tick)), BigInt(slotsUsed(auction, price)), BigInt(k))) * tick;
}

/** The base fee moves by up to an eighth, in proportion to how far the block was from k slots. */
export const eip1559 = baseFeeRule({
  name: "eip1559",
  initialTerms(market, options) {
    const { baseFee } = readOptions("eip1559", options, { baseFee: baseFeeOption(market) });
    return { baseFee: toTick(baseFee, market) };
  },
  nextTerms: (latest, auction) => ({ baseFee: moveBaseFee(latest.baseFee, auction, auction.terms.baseFee) }),
});
