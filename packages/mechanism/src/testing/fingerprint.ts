import { createHash } from "node:crypto";
import { VERSION_1_BAYESIAN_RULES } from "../bayesian/rules.ts";
import { auctionOf } from "./auctions.ts";
import { SHAPES, seededUniform, uniformBids } from "./bids.ts";

const SIZES = [
  { n: 6, k: 2, m: 20 },
  { n: 200, k: 50, m: 4 },
  { n: 3000, k: 2990, m: 0.5 },
  { n: 5000, k: 1000, m: 4 },
];

/** A hash of every bit that the Bayesian rules of version 1 produce on a fixed set of auctions. */
export function fingerprint(): string {
  const [bayesian, bayesianPaper] = VERSION_1_BAYESIAN_RULES;
  const hash = createHash("sha256");
  const uniform = seededUniform(1);
  for (const shape of Object.values(SHAPES)) {
    for (const { n, k, m } of SIZES) {
      for (const rule of [bayesian, bayesianPaper]) {
        const bids = shape(n, k, uniform).map((bid) => Math.round(bid * 1e9));
        const auction = auctionOf(rule, bids, k, rule === bayesian ? { m } : {}, 1e9);
        const quote = rule.quote(auction);
        const luck = uniformBids(n, uniform);
        const { paid } = rule.draw(auction, quote, (i) => luck[i]);
        const { c, L } = rule.nextTerms(auction.terms, auction);
        const scalars = Float64Array.of(quote.minerRevenue, c, L, rule.lowestRevenue(auction, auction.terms));
        for (const values of [quote.allocation, quote.price, paid, scalars]) hash.update(values);
      }
    }
  }
  return hash.digest("hex");
}
