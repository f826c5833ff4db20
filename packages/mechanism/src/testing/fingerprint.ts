import { createHash } from "node:crypto";
import type { FeeRule } from "../fee-rule.ts";
import { auctionOf } from "./auctions.ts";
import { SHAPES, seededUniform, uniformBids } from "./bids.ts";

const SETTINGS = [
  { n: 6, k: 2, m: 20 },
  { n: 200, k: 50, m: 4 },
  { n: 3000, k: 2990, m: 0.5 },
  { n: 5000, k: 1000, m: 4 },
];

/** A hash of every bit that these rules produce on a fixed set of auctions, with sizes if a rule takes them. */
export function fingerprint(rules: readonly FeeRule[]): string {
  const hash = createHash("sha256");
  const uniform = seededUniform(1);
  for (const shape of Object.values(SHAPES)) {
    for (const { n, k, m } of SETTINGS) {
      for (const rule of rules) {
        const bids = shape(n, k, uniform).map((bid) => Math.round(bid * 1e9));
        const sizes = rule.takesSizes ? Uint32Array.from(bids, () => Math.min(1 / uniform(), k, 512)) : undefined;
        const auction = { ...auctionOf(rule, bids, k, rule.name === "bayesian" ? { m } : {}, 1e9), sizes };
        const quote = rule.quote(auction);
        const luck = uniformBids(n, uniform);
        const { paid } = rule.draw(auction, quote, (i) => luck[i]);
        const { c, L } = rule.nextTerms(auction.terms, auction, quote);
        const scalars = Float64Array.of(quote.minerRevenue, c, L, rule.lowestRevenue(auction, auction.terms));
        for (const values of [quote.allocation, quote.price, paid, scalars]) hash.update(values);
      }
    }
  }
  return hash.digest("hex");
}
