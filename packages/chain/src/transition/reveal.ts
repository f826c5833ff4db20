import type { Reveal } from "../types/bid.ts";
import { costsPay, type RevealResult } from "../types/result.ts";
import type { PackedAuction, PricedAuction, RevealedAuction } from "../types/state.ts";
import type { Rules } from "../versions/rules.ts";
import { type Books, payMiner, slash } from "./books.ts";
import { droppedPositions, droppedRevealsThreshold } from "./deviation.ts";
import { roundPrice, roundRevenue } from "./rounding.ts";
import type { Witnessed } from "./witnessed.ts";

export function priceAuction(rules: Rules, packed: PackedAuction, reveals: readonly Reveal[]): PricedAuction {
  const sizes = new Uint32Array(reveals.map(({ position }) => packed.commitments[position].slots));
  const input = {
    ...rules.market,
    terms: packed.terms,
    bids: new Float64Array(reveals.map(({ bid }) => Number(bid))),
    tips: new Float64Array(reveals.map(({ tip, bid }) => Math.min(Number(tip), Number(bid)))),
    ...(sizes.some((slots) => slots > 1) && { sizes }),
  };
  return { ...packed, reveals, input, quote: rules.feeRule.quote(input) };
}

/** Judges the miner's choice of reveals, then pays it for the block. */
export function applyReveals(
  books: Books,
  priced: PricedAuction,
  miner: number,
  witnessed: Witnessed,
): { revealed: RevealedAuction; result: RevealResult; reward: bigint } {
  const { params } = books.rules;
  const { commitments, reveals, quote } = priced;
  const dropped = droppedPositions(witnessed, reveals);
  const deviation = params.blame === "literal" ? commitments.length - reveals.length : dropped.length;
  if (deviation >= droppedRevealsThreshold(params, commitments.length))
    slash(books, miner, "dropped-reveals", deviation);

  const minerLostPay = costsPay(books.slashes);
  const earned = { reward: params.blockReward, revenue: roundRevenue(quote.minerRevenue - (quote.revenueAtRisk ?? 0)) };
  const { reward, revenue } = payMiner(books, miner, earned, minerLostPay);
  const offers = reveals.map(({ bid }, index) => ({
    allocation: quote.allocation[index],
    price: roundPrice(quote.price[index], bid),
  }));
  const { h, capped = false, offPlateau } = quote;
  return {
    revealed: { ...priced, dropped, miner, minerLostPay },
    result: {
      offers,
      h,
      capped,
      dropped,
      deviation,
      minerRevenue: revenue,
      ...(offPlateau !== undefined && { offPlateau }),
    },
    reward,
  };
}
