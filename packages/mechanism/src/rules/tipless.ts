import { ration, uniformPrice } from "../pricing/slots.ts";
import { baseFeeOption, ELASTICITY, slotsUsed } from "./base-fee.ts";
import { moveBaseFee } from "./eip1559.ts";
import { sizedRule } from "./sized-rule.ts";
import { readOptions, toTick } from "./terms.ts";

/** Roughgarden's EIP-1559 with one fixed tip. Bids that cover the base fee and the tip pay both, and share 2k slots. */
export const tipless = sizedRule({
  name: "tipless",
  initialTerms(market, options) {
    const { baseFee, tip } = readOptions("tipless", options, {
      baseFee: baseFeeOption(market),
      tip: { fallback: market.tick, min: 0, max: market.maxBid },
    });
    return { baseFee: toTick(baseFee, market), tip: toTick(tip, market) };
  },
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
