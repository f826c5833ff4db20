import { transactionId } from "../types/bid.ts";
import { auctionsLeft, type StandingBid } from "../types/standing-bid.ts";
import type { PricedAuction } from "../types/state.ts";
import type { Rules } from "../versions/rules.ts";

/**
 * Which losers stand, by their index in the auction. Where more would than there is room for, the lowest leave, and of
 * equal ones the newest. So a flood of low bids cannot push out a higher one.
 */
export function whoStands({ params }: Rules, auction: PricedAuction, won: Uint8Array): number[] {
  const { height, standing, commitments, reveals, input } = auction;
  const patient: number[] = [];
  for (let index = 0; index < won.length; index++) {
    const hasPatience =
      index < standing.length
        ? auctionsLeft(standing[index], height) > 1
        : commitments[reveals[index - standing.length].position].patience > 0;
    if (hasPatience && !won[index]) patient.push(index);
  }
  if (patient.length <= params.maxPack) return patient;
  const ascending = new Float64Array(patient.map((index) => input.bids[index])).sort();
  const firstKept = patient.length - params.maxPack;
  const lowest = ascending[firstKept];
  let roomAtLowest = ascending.lastIndexOf(lowest) - firstKept + 1;
  return patient.filter((index) => input.bids[index] > lowest || (input.bids[index] === lowest && roomAtLowest-- > 0));
}

/** The bid at an index of the auction, as it joins the next. */
export function standingBidAt({ genesisHash }: Rules, auction: PricedAuction, index: number): StandingBid {
  const { height, standing, commitments, reveals } = auction;
  if (index < standing.length) return standing[index];
  const { position, recipient, amount, bid, tip, memo } = reveals[index - standing.length];
  const { sender, nonce, slots, patience } = commitments[position];
  const id = transactionId(genesisHash, commitments[position]);
  const stands = { auction: height, position, id, sender, nonce, slots, patience, recipient, amount, bid, tip };
  return memo ? { ...stands, memo } : stands;
}
