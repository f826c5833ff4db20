import type { Reveal } from "../types/bid.ts";
import { auctionsLeft, type StandingBid } from "../types/standing-bid.ts";
import type { PackedAuction, PricedAuction } from "../types/state.ts";
import type { Rules } from "../versions/rules.ts";

export function priceAuction(
  rules: Rules,
  packed: PackedAuction,
  reveals: readonly Reveal[],
  standing: readonly StandingBid[] = [],
): PricedAuction {
  const transactions = [...standing, ...reveals];
  const sizes = new Uint32Array(
    standing.map(({ slots }) => slots).concat(reveals.map(({ position }) => packed.commitments[position].slots)),
  );
  const left = new Uint32Array(transactions.length);
  left.set(standing.map((bid) => auctionsLeft(bid, packed.height)));
  const input = {
    ...rules.market,
    terms: packed.terms,
    bids: new Float64Array(transactions.map(({ bid }) => Number(bid))),
    tips: new Float64Array(transactions.map(({ tip, bid }) => Math.min(Number(tip), Number(bid)))),
    ...(sizes.some((slots) => slots > 1) && { sizes }),
    ...(standing.length > 0 && { standing: left }),
  };
  return { ...packed, standing, reveals, input, quote: rules.feeRule.quote(input) };
}
