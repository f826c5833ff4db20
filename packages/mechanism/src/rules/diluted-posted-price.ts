import { countAtLeast } from "../amounts.ts";
import type { Auction, Terms } from "../fee-rule.ts";
import { exp, ln } from "../portable-math.ts";
import { chargeWinners, uniformPrice } from "../pricing/slots.ts";
import { lottery } from "../pricing/ties.ts";
import { COALITION, defineRule, POSTED_PRICE, toTick } from "./define.ts";

const NAME = "diluted-posted-price";

const payPerWinner = ({ epsilon, coalition }: Terms): number => epsilon / (2 * coalition);

/** The takers of the price, and how many entrants they make with blanks: at least k, and 2c·√(kM/ε) rounded up. */
function countEntrants({ bids, k, maxBid, terms: { price, epsilon, coalition } }: Auction) {
  const square = (4 * coalition * coalition * k * maxBid) / epsilon;
  const nearest = Math.round(exp(ln(square) / 2));
  const takers = countAtLeast(bids, price);
  return { takers, entrants: Math.max(nearest * nearest < square ? nearest + 1 : nearest, k, takers) };
}

/**
 * Shi, Chung and Wu's rule. The takers of a fixed price are padded with blanks, and k are drawn. Real winners pay the
 * price, of which the miner gets so little that no coalition with c users gains more than ε.
 */
export const dilutedPostedPrice = defineRule({
  name: NAME,
  about: {
    since: 2,
    winning:
      "Bids that meet a fixed price enter a draw, padded with blanks. A blank that is drawn leaves its slot empty.",
    revenue: "The miner gets a small fixed sum for each winner, too little to be worth a side deal. The rest is burnt.",
    terms: {
      price: POSTED_PRICE,
      coalition: COALITION,
      epsilon: { label: "Most a coalition gains, ε", kind: "amount" },
    },
    needsCap: true,
    fit: ({ clearingPrice, maxBid }) => ({ price: clearingPrice, epsilon: Math.min(maxBid / 10, clearingPrice) }),
  },
  options: ({ maxBid }) => ({
    price: { fallback: maxBid / 2, min: 0, max: maxBid },
    coalition: { fallback: 1, min: 1, max: 1000, whole: true },
    epsilon: { fallback: maxBid / 10, min: maxBid / 1e12, max: 2000 * maxBid },
  }),
  start(chosen, market) {
    const terms = { ...chosen, price: toTick(chosen.price, market) };
    if (terms.price >= payPerWinner(terms)) return terms;
    throw new RangeError(`${NAME} needs a price of at least ${payPerWinner(terms)} (epsilon / (2 × coalition)).`);
  },
  quote(auction) {
    const { bids, k, terms } = auction;
    const { takers, entrants } = countEntrants(auction);
    const allocation = bids.map((bid) => (bid >= terms.price ? k / entrants : 0));
    const minerRevenue = payPerWinner(terms) * ((takers * k) / entrants);
    const quote = { allocation, price: uniformPrice(allocation, terms.price), minerRevenue };
    return takers < entrants && entrants > k ? { ...quote, revenueAtRisk: minerRevenue } : quote;
  },
  draw(auction, quote, randomness) {
    // The blanks come last, so they need no random numbers.
    const isPicked = lottery(auction.k, countEntrants(auction).entrants);
    const won = Uint8Array.from(quote.allocation, (chance, i) => Number(chance > 0 && isPicked(randomness(i))));
    const earned = payPerWinner(auction.terms) * won.reduce((winners, wins) => winners + wins, 0);
    return { ...chargeWinners(won, quote), extraMinerRevenue: earned - quote.minerRevenue };
  },
});
