import { flagsOf } from "@softbid/mechanism";
import { costsPay, type RevealResult } from "../types/result.ts";
import type { PricedAuction, RevealedAuction } from "../types/state.ts";
import type { Rules } from "../versions/rules.ts";
import { type Books, payMiner, slash } from "./books.ts";
import { droppedPositions, droppedRevealsThreshold } from "./deviation.ts";
import { roundPrice, roundRevenue } from "./rounding.ts";
import type { Witnessed } from "./witnessed.ts";

/** Judges the miner's choice of reveals, then pays it for the block. */
export function applyReveals(
  books: Books,
  { params, feeRule }: Rules,
  priced: PricedAuction,
  miner: number,
  witnessed: Witnessed,
): { revealed: RevealedAuction; result: RevealResult; reward: bigint } {
  const { commitments, standing, reveals, quote } = priced;
  const dropped = droppedPositions(witnessed, reveals);
  const deviation = params.blame === "literal" ? commitments.length - reveals.length : dropped.length;
  if (deviation >= droppedRevealsThreshold(params, commitments.length))
    slash(books, miner, "dropped-reveals", deviation);

  const minerLostPay = costsPay(books.slashes);
  const earned = { reward: params.blockReward, revenue: roundRevenue(quote.minerRevenue - (quote.revenueAtRisk ?? 0)) };
  const { reward, revenue } = payMiner(books, miner, earned, minerLostPay);
  const { allocation, price } = quote;
  const offers = reveals.map(({ bid }, index) => ({
    allocation: allocation[standing.length + index],
    price: roundPrice(price[standing.length + index], bid),
  }));
  const standingOffers = standing.map(({ auction, position, bid }, index) => ({
    auction,
    position,
    allocation: allocation[index],
    price: roundPrice(price[index], bid),
  }));
  const { h, capped = false } = quote;
  return {
    revealed: { ...priced, dropped, miner, minerLostPay },
    result: {
      offers,
      standing: standingOffers,
      terms: feeRule.termsOf?.(priced.input),
      h,
      capped,
      dropped,
      deviation,
      minerRevenue: revenue,
      ...flagsOf(quote),
    },
    reward,
  };
}
