import type { Terms } from "@softbid/mechanism";
import { deriveSeed, seededRandomness } from "../random.ts";
import { range } from "../statistics.ts";
import { buildAuction, type Deviation, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest, NOTHING_TO_TRY } from "./finding.ts";
import { roundingOf } from "./search.ts";
import { drawOthers, type Others, type Setting } from "./setting.ts";

/** Miners go on collecting for this many auctions after they stop. */
const AFTERMATH = 12;
const MINERS = { miner: true, users: 0 };
const NOBODY: Others = { bids: new Float64Array(0) };
const HONEST = honest([]);

/** What miners net in an auction of the run, on average, and the terms that they had steered to when they stopped. */
function play(setting: Setting, demand: readonly Others[], plan: Deviation): { utility: number; reached: Terms } {
  const { rule, entryFee, seed } = setting;
  let [terms, latest, reached] = [setting.terms, setting.terms, setting.terms];
  let total = 0;
  for (const [index, others] of demand.entries()) {
    const deviation = index < demand.length - AFTERMATH ? plan : HONEST;
    const auction = buildAuction({ ...setting, terms }, others, deviation);
    const quote = rule.quote(auction);
    const luck = seededRandomness(deriveSeed(seed, "steer-draw", index));
    total += quote.minerRevenue + (quote.revenueAtRisk ? 0 : rule.draw(auction, quote, luck).extraMinerRevenue);
    for (let i = others.bids.length; i < auction.bids.length; i++) {
      total -= quote.allocation[i] * quote.price[i] + entryFee;
    }
    // As on a chain, the next auction's terms were fixed before this one's bids were open.
    [terms, latest] = [latest, rule.nextTerms(latest, auction, quote)];
    if (index < demand.length - AFTERMATH) reached = latest;
  }
  return { utility: total / demand.length, reached };
}

/** Zeros, middling bids and top bids, from a sliver of the block to just more than fills it, and beyond. */
function plansFor({ market: { k, maxBid }, distribution, maxFakes }: Setting): Deviation[] {
  const counts = [k / 16, k / 4, k / 2, k, k + 1, 2 * k].map((fakes) => Math.min(Math.ceil(fakes), maxFakes));
  return [...new Set(counts)].flatMap((fakes) =>
    (fakes < k ? [maxBid] : [0, distribution(0.5), maxBid]).map((fakeBid) => ({ ...HONEST, fakes, fakeBid })),
  );
}

function describeMove(calm: Terms, steered: Terms): string {
  const moved = Object.keys(calm).find((name) => steered[name] !== calm[name]);
  if (moved === undefined) return "which moves no term";
  const name = steered.c === calm.c ? moved : "c";
  return `which leaves ${name} at ${show(steered[name], 3)}, not ${show(calm[name], 3)}`;
}

export interface Campaign {
  readonly auctions: number;
  /** Whether nobody else bids until it is over. */
  readonly idle: boolean;
}

/** All the miners, acting as one, buy slots in auction after auction to move the terms. */
export function searchSteering(setting: Setting, { auctions, idle }: Campaign): Finding {
  const { rule, terms, market, seed } = setting;
  const demandOf = (purpose: string, batch: number) =>
    drawOthers(setting, 0, deriveSeed(seed, purpose, batch), auctions + AFTERMATH).map((others, index) =>
      idle && index < auctions ? NOBODY : others,
    );
  const demand = demandOf("steer", 0);
  const movesTerms = (others: Others) => {
    const next = rule.nextTerms(terms, buildAuction(setting, others, HONEST));
    return Object.keys(terms).some((name) => next[name] !== terms[name]);
  };
  if (![NOBODY, ...demand].some(movesTerms)) return NOTHING_TO_TRY;

  const calm = play(setting, demand, HONEST);
  const attempts = plansFor(setting).map((plan) => {
    const { utility, reached } = play(setting, demand, plan);
    return { plan, reached, gain: utility - calm.utility };
  });
  const { plan, reached } = firstBest(attempts, market.tick) ?? attempts[0];
  const batches = range(CONFIRMING_BATCHES).map((batch) => {
    const fresh = demandOf("steer-confirm", batch);
    const { utility } = play(setting, fresh, plan);
    return { utility, gain: utility - play(setting, fresh, HONEST).utility };
  });
  const description = describeDeviation(setting, plan);
  const summary = `${description.summary} to ${auctions} auctions, ${describeMove(calm.reached, reached)}`;
  return conclude(batches, roundingOf(setting, MINERS, plan.fakes), { ...description, summary });
}
