import { createHash } from "node:crypto";
import type { FeeRule } from "../fee-rule.ts";
import { SHAPES, seededUniform, uniformBids } from "./bids.ts";

const COUNTS = [0, 1, 7, 8, 15, 60];

/** A hash of every bit that a rule produces on a fixed run of one-slot auctions, in whole and in fractional amounts. */
export function fingerprintOf(rule: FeeRule, { withSizes = false } = {}): string {
  const hash = createHash("sha256");
  const uniform = seededUniform(1);
  for (const tick of [1, 1e-9]) {
    const market = { k: 7, maxBid: 1e9 * tick, tick };
    const toAmount = (share: number) => Math.round(share * 1e9) * tick;
    let terms = rule.initialTerms(market, {});
    for (const [shape, n] of Object.values(SHAPES).flatMap((shape) => COUNTS.map((n) => [shape, n] as const))) {
      const [bids, tips] = [shape(n, market.k, uniform).map(toAmount), shape(n, market.k, uniform).map(toAmount)];
      const auction = { ...market, terms, bids, tips, sizes: withSizes ? new Uint32Array(n).fill(1) : undefined };
      const quote = rule.quote(auction);
      const luck = uniformBids(n, uniform);
      const { won, paid, extraMinerRevenue } = rule.draw(auction, quote, (i) => luck[i]);
      terms = rule.nextTerms(terms, auction);
      const scalars = Float64Array.of(quote.minerRevenue, extraMinerRevenue, quote.revenueAtRisk ?? 0);
      for (const values of [quote.allocation, quote.price, won, paid, scalars]) hash.update(values);
      hash.update(JSON.stringify(terms));
    }
  }
  return hash.digest("hex").slice(0, 16);
}
