import { InvalidArgumentError } from "commander";
import { baseUnits } from "../arguments.ts";

export type BidOfCap = (maxBid: bigint) => bigint;

export function bidOfCap(text: string): BidOfCap {
  if (!text.endsWith("%")) {
    const bid = baseUnits(text);
    return () => bid;
  }
  if (!/^\d{1,3}(\.\d{1,4})?%$/.test(text)) throw new InvalidArgumentError("Write a share like 90% or 12.5%.");
  return (maxBid) => (maxBid * BigInt(Math.round(Number.parseFloat(text) * 1e4))) / 1_000_000n;
}

/** How many the chain takes is checked once a node has said. */
export function slotCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of slots, from 1 to the block size.");
}
