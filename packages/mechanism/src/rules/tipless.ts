import { ration, uniformPrice } from "../pricing/slots.ts";
import { baseFeeRule, ELASTICITY, slotsUsed } from "./base-fee.ts";
import { toTick } from "./define.ts";
import { moveBaseFee } from "./eip1559.ts";

/** Roughgarden's EIP-1559 with one fixed tip. Bids that cover the base fee and the tip pay both, and share 2k slots. */
export const tipless = baseFeeRule({
  name: "tipless",
  about: {
    since: 2,
    winning:
      "Bids that cover the base fee and one fixed tip pay both. If they do not all fit, winners are drawn among them.",
    revenue: "The base fee is burnt, and the miner keeps the fixed tip.",
    terms: { tip: { label: "Fixed tip", kind: "amount" } },
    bidding: "truthful",
  },
  options: ({ tick, maxBid }) => ({ tip: { fallback: tick, min: 0, max: maxBid } }),
  start: ({ baseFee, tip }, market) => ({ baseFee: toTick(baseFee, market), tip: toTick(tip, market) }),
  quote(auction) {
    const { bids, k, sizes, terms } = auction;
    const price = terms.baseFee + terms.tip;
    const allocation = ration(bids, price, ELASTICITY * k, sizes);
    return { allocation, price: uniformPrice(allocation, price), minerRevenue: terms.tip * slotsUsed(auction, price) };
  },
  minerPay: (_price, { tip }) => tip,
  nextTerms: ({ baseFee, tip }, auction) => ({
    baseFee: moveBaseFee(baseFee, auction, auction.terms.baseFee + tip),
    tip,
  }),
});
