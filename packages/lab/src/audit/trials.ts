import { sum } from "@softbid/mechanism";
import { deriveSeed, seededRandomness } from "../random.ts";
import { range } from "../statistics.ts";
import { buildAuction, type Coalition, honest, seesBids } from "./deviation.ts";
import { CONFIRMING_BATCHES } from "./finding.ts";
import type { Trial, Trials } from "./judge.ts";
import { drawOthers, highestFirst, pickOthers } from "./others.ts";
import { beliefOf, type Setting } from "./setting.ts";

export const SEARCH_AUCTIONS = 12;
/** Under a smooth rule, one auction of many bids says as much as several of this many. */
const SMALL_CROWD = 200;
const FEWEST_SEARCH_AUCTIONS = 3;
/** Where bids win or lose outright, a gain shows only in the few auctions that it tips, so more are needed. */
const ALL_OR_NOTHING = { factor: 24, untilBidders: 200 };
const VECTOR_POOL = 32;
const FEWEST_VECTORS = 4;
const DRAWS = { perAuction: 4, perVector: 32 };

/** What a few auctions reveal about a rule. The audit knows nothing else about it. */
export interface Traits {
  readonly revenueNeedsDraw: boolean;
  readonly allOrNothing: boolean;
  readonly readsTips: boolean;
}

export function observeTraits(setting: Setting): Traits {
  const { rule, market, seed } = setting;
  const seen = drawOthers(setting, [], deriveSeed(seed, "traits"), SEARCH_AUCTIONS).map((others, index): Traits => {
    const auction = buildAuction(setting, others, honest([]));
    const quote = rule.quote(auction);
    const tipped = rule.quote({ ...auction, tips: auction.bids.map(() => market.maxBid) });
    const outcome = rule.draw(auction, quote, seededRandomness(deriveSeed(seed, "traits", index + 1)));
    return {
      // Revenue at risk is quoted at its mean.
      revenueNeedsDraw: outcome.extraMinerRevenue !== 0 && !quote.revenueAtRisk,
      allOrNothing: quote.allocation.includes(0) && quote.allocation.includes(1),
      readsTips: tipped.price.some((price, i) => price !== quote.price[i]),
    };
  });
  const ever = (trait: keyof Traits) => seen.some((traits) => traits[trait]);
  return {
    revenueNeedsDraw: ever("revenueNeedsDraw"),
    allOrNothing: ever("allOrNothing"),
    readsTips: ever("readsTips"),
  };
}

/** Trials to search on, and batches of fresh ones on which to measure the best find without the search's luck. */
export interface Ground {
  readonly search: Trials;
  confirmation(batch: number): Trials;
  /** The coalition's users among them, where the ground is one auction. */
  readonly bidders?: number;
  /** Whether every batch is the same, so that there is no sampling error. */
  readonly exact: boolean;
}

function sampleFactor({ bidders }: Setting, { allOrNothing, revenueNeedsDraw }: Traits): number {
  if (!allOrNothing || revenueNeedsDraw) return 1;
  return Math.ceil(ALL_OR_NOTHING.factor * Math.min(ALL_OR_NOTHING.untilBidders / bidders, 1));
}

/** The same setting with fewer auctions, where a large one is slow to price and leaves little to chance. */
export function withFewerAuctions(setting: Setting, { allOrNothing }: Traits): Setting {
  if (allOrNothing) return setting;
  const share = Math.min(SMALL_CROWD / setting.bidders, 1);
  const searchAuctions = Math.max(
    Math.ceil((share * setting.searchAuctions) / setting.meanSize),
    FEWEST_SEARCH_AUCTIONS,
  );
  return { ...setting, searchAuctions, auctions: Math.ceil(share * setting.auctions) };
}

/** Whoever cannot see the other bids is judged on the average. */
export function averageGround(setting: Setting, traits: Traits): Ground {
  const draws = traits.revenueNeedsDraw ? DRAWS.perAuction : 0;
  const factor = sampleFactor(setting, traits);
  function sample(seed: number, auctions: number): Trials {
    const drawn = new Map<string, Trial[]>();
    return (values) => {
      const trials =
        drawn.get(beliefOf(setting, values)) ??
        drawOthers(setting, values, seed, auctions * factor).map((others, i) => ({ others, draws, seed: seed + i }));
      drawn.set(beliefOf(setting, values), trials);
      return trials;
    };
  }
  const batchSize = Math.ceil(setting.auctions / CONFIRMING_BATCHES);
  return {
    search: sample(deriveSeed(setting.seed, "search"), setting.searchAuctions),
    confirmation: (batch) => sample(deriveSeed(setting.seed, "confirm", batch), batchSize),
    exact: false,
  };
}

/** Where the miner sees the bids, each vector is a ground of its own. They run from weak demand to strong. */
function vectorGrounds(setting: Setting, { users }: Coalition, traits: Traits): Ground[] {
  const draws = traits.revenueNeedsDraw ? DRAWS.perVector : 0;
  const pool = drawOthers(setting, [], deriveSeed(setting.seed, "vectors"), VECTOR_POOL);
  pool.sort((a, b) => sum(a.bids) - sum(b.bids));
  const vectors = Math.min(FEWEST_VECTORS * sampleFactor(setting, traits), VECTOR_POOL);
  return range(vectors).map((vector) => {
    const all = pool[Math.round((vector * (VECTOR_POOL - 1)) / (vectors - 1))];
    const others = highestFirst(pickOthers(all, range(all.bids.length).slice(users)));
    return {
      bidders: others.bids.length + users,
      search: () => [{ others, draws, seed: deriveSeed(setting.seed, "search") }],
      confirmation: (batch) => () => [{ others, draws: 4 * draws, seed: deriveSeed(setting.seed, "confirm", batch) }],
      exact: draws === 0,
    };
  });
}

export function groundsFor(setting: Setting, coalition: Coalition, traits: Traits): Ground[] {
  return seesBids(coalition) ? vectorGrounds(setting, coalition, traits) : [averageGround(setting, traits)];
}
