import { count } from "../words.ts";
import { amount } from "./format.ts";

/** An experiment's inputs, as reports show them. */
export interface Inputs {
  readonly demand: string;
  readonly replayed: boolean;
  readonly unit: string | null;
  readonly bidders: number;
  readonly blockSize: number;
  readonly maxBid: number;
  readonly shock: number;
  readonly auctions: number;
  readonly seed: number;
}

export function describeInputs({ demand, replayed, unit, bidders, blockSize, maxBid, shock, seed }: Inputs): string {
  const crowd = replayed
    ? `the blocks of ${demand} (median ${count(bidders, "bidder")})`
    : `${count(bidders, "bidder")} with ${unit === null ? `${demand} values` : `values drawn from ${demand}`}`;
  const surge = shock === 1 ? "" : `, a shock of ×${shock}`;
  return `${crowd}${surge}, ${count(blockSize, "slot")}, a cap of ${amount(maxBid)}, seed ${seed}`;
}
