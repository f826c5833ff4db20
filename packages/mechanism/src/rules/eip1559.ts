import type { Auction } from "../fee-rule.ts";
import { BY_TIP, baseFeeRule, slotsUsed } from "./base-fee.ts";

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
  about: { winning: `${BY_TIP} The base fee rises after a block that is over its target, and falls after one below.` },
  nextTerms: (latest, auction) => ({ baseFee: moveBaseFee(latest.baseFee, auction, auction.terms.baseFee) }),
});
