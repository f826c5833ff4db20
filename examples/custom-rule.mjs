// The top k pay the highest losing bid. The miner gets a share of that, and the rest is burnt.
export default {
  name: "part-burnt",

  initialTerms: (_market, options) => ({ share: options.share ?? 0.5 }),

  quote({ bids, k, terms }) {
    const ranking = [...bids.keys()].sort((a, b) => bids[b] - bids[a]);
    const clearingPrice = bids.length > k ? bids[ranking[k]] : 0;
    const allocation = new Float64Array(bids.length);
    for (const winner of ranking.slice(0, k)) allocation[winner] = 1;
    return {
      allocation,
      price: allocation.map((chance) => chance * clearingPrice),
      minerRevenue: terms.share * k * clearingPrice,
    };
  },
};
