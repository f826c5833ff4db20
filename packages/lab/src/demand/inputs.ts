import { amount } from "../format.ts";
import { count } from "../words.ts";

/** An experiment's inputs, as reports show them. */
export interface Inputs {
  readonly demand: string;
  readonly replayed: boolean;
  /** Of bids, prices and the cap. */
  readonly unit: string | null;
  /** Of revenue, payments and welfare. They are money only where the bids have sizes. */
  readonly amountUnit: string | null;
  readonly bidders: number;
  readonly blockSize: number;
  readonly maxBid: number;
  readonly shock: number;
  readonly auctions: number;
  readonly seed: number;
  readonly patience: number;
  readonly waitCost: number;
  readonly arrivals: "fixed" | "poisson" | "file";
  readonly sized: boolean;
  readonly slotSize: number | null;
  readonly mixedSizes: number | null;
  /** A file's bids that were left out for being larger than the block. */
  readonly oversizedBids: number;
  readonly blockSeconds: number | null;
  readonly warmUp: number | null;
  readonly maxStanding: number | null;
}

function describeCrowd({ demand, replayed, unit, bidders, arrivals }: Inputs): string {
  const users = count(bidders, "bidder");
  if (replayed) return `the ${arrivals === "file" ? "arrivals" : "blocks"} of ${demand} (median ${users})`;
  const values = unit === null ? `${demand} values` : `values drawn from ${demand}`;
  return `${users}${arrivals === "poisson" ? " on average (Poisson)" : ""} with ${values}`;
}

export function describeInputs(inputs: Inputs): string {
  const { blockSize, maxBid, shock, seed, patience, waitCost, slotSize, mixedSizes } = inputs;
  return [
    describeCrowd(inputs),
    mixedSizes && `sizes of 1 to ${mixedSizes}`,
    shock !== 1 && `a shock of ×${shock}`,
    patience && `a patience of ${patience}`,
    waitCost && `waiting costs up to ${amount(waitCost)}`,
    `${count(blockSize, "slot")}${slotSize ? ` of ${slotSize}` : ""}`,
    `a cap of ${amount(maxBid)}`,
    `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** The end of a sentence about amounts such as revenue, which says what they are. */
export function amountUnitSuffix({ unit, amountUnit, sized }: Inputs): string {
  if (amountUnit === null || amountUnit === "as written") return "";
  return sized ? `, in ${amountUnit}` : `, as sums of rates in ${unit}, not money (--slot-size gives money)`;
}
