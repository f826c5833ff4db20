import type { Terms } from "@softbid/mechanism";
import { deriveSeed, seededRandomness } from "../random.ts";
import { mean, range } from "../statistics.ts";
import { buildAuction, type Deviation, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest, NOTHING_TO_TRY } from "./finding.ts";
import { drawRun } from "./others.ts";
import { roundingOf } from "./search.ts";
import type { Others, Setting } from "./setting.ts";

const MINERS = { miner: true, users: 0 };
const NOBODY: Others = { bids: new Float64Array(0) };
const HONEST = honest([]);
/** How far a losing fake stands above what the miner gets for a slot, as a share of the way to the other fakes. */
const MARKUPS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2];

export interface Campaign {
  readonly auctions: number;
  /** Miners go on collecting for this many auctions after they stop. */
  readonly aftermath: number;
  /** Whether nobody else bids until it is over. */
  readonly idle?: boolean;
  /** Whether the chain has been idle as long before it, so that the terms must be lifted and not just held. */
  readonly lifts?: boolean;
}

/** With a markup, the last fake loses and sets the price, so that the miners choose how much they burn. */
type Plan = Deviation & { readonly markup?: number };

function fakesUnder(setting: Setting, plan: Plan): Deviation {
  if (plan.markup === undefined) return plan;
  const pay = setting.rule.quote(buildAuction(setting, NOBODY, plan)).minerRevenue / setting.market.k;
  const floor = Math.min(Math.max(pay, 0), plan.fakeBid);
  return { ...plan, lastFakeBid: floor + plan.markup * (plan.fakeBid - floor) };
}

/** What miners net during the campaign and after it, and the terms that they had steered to when they stopped. */
function play(setting: Setting, { auctions }: Campaign, demand: readonly Others[], plan: Plan) {
  const { rule, entryFee, seed } = setting;
  let [terms, latest, reached] = [setting.terms, setting.terms, setting.terms];
  const net = { during: 0, after: 0 };
  for (const [index, others] of demand.entries()) {
    const now = { ...setting, terms };
    const auction = buildAuction(now, others, index < auctions ? fakesUnder(now, plan) : HONEST);
    const quote = rule.quote(auction);
    const luck = seededRandomness(deriveSeed(seed, "steer-draw", index));
    let earned = quote.minerRevenue + (quote.revenueAtRisk ? 0 : rule.draw(auction, quote, luck).extraMinerRevenue);
    for (let i = others.bids.length; i < auction.bids.length; i++) {
      earned -= quote.allocation[i] * quote.price[i] + entryFee;
    }
    net[index < auctions ? "during" : "after"] += earned;
    // As on a chain, the next auction's terms were fixed before this one's bids were open.
    [terms, latest] = [latest, rule.nextTerms(latest, auction, quote)];
    if (index < auctions) reached = latest;
  }
  return { ...net, utility: (net.during + net.after) / demand.length, reached };
}

/** Zeros, middling bids and top bids, from a sliver of the block to just more than fills it, and beyond. */
function plansFor({ market: { k, maxBid }, distribution, maxFakes }: Setting, { lifts }: Campaign): Plan[] {
  const counts = [k / 16, k / 4, k / 2, k, k + 1, 2 * k].map((fakes) => Math.min(Math.ceil(fakes), maxFakes));
  const equal = [...new Set(counts)].flatMap((fakes) =>
    (fakes < k ? [maxBid] : [0, distribution(0.5), maxBid]).map((fakeBid) => ({ ...HONEST, fakes, fakeBid })),
  );
  const marked = MARKUPS.map((markup) => ({ ...HONEST, fakes: k + 1, fakeBid: maxBid, markup }));
  return lifts && k < maxFakes ? [...equal, ...marked] : equal;
}

function describeMove(calm: Terms, steered: Terms): string {
  const moved = Object.keys(calm).find((name) => steered[name] !== calm[name]);
  if (moved === undefined) return "which moves no term";
  const name = steered.c === calm.c ? moved : "c";
  return `which leaves ${name} at ${show(steered[name], 3)}, not ${show(calm[name], 3)}`;
}

/** All the miners, acting as one, buy slots in auction after auction to move the terms. */
export function searchSteering(usual: Setting, campaign: Campaign): Finding {
  const { rule, market, seed } = usual;
  const { auctions, aftermath, idle, lifts } = campaign;
  const demandOf = (purpose: string, batch: number) =>
    drawRun(usual, deriveSeed(seed, purpose, batch), auctions + aftermath).map((others, index) =>
      idle && index < auctions ? NOBODY : others,
    );
  const demand = demandOf("steer", 0);
  const movesTerms = (others: Others) => {
    const next = rule.nextTerms(usual.terms, buildAuction(usual, others, HONEST));
    return Object.keys(usual.terms).some((name) => next[name] !== usual.terms[name]);
  };
  if (![NOBODY, ...demand].some(movesTerms)) return NOTHING_TO_TRY;

  const setting = lifts ? { ...usual, terms: play(usual, campaign, demand.slice(0, auctions), HONEST).reached } : usual;
  const calm = play(setting, campaign, demand, HONEST);
  const attempts = plansFor(setting, campaign).map((plan) => {
    const { utility, reached } = play(setting, campaign, demand, plan);
    return { plan, reached, gain: utility - calm.utility };
  });
  const { plan, reached } = firstBest(attempts, market.tick) ?? attempts[0];
  const batches = range(CONFIRMING_BATCHES).map((batch) => {
    const fresh = demandOf("steer-confirm", batch);
    const [steered, left] = [plan, HONEST].map((each) => play(setting, campaign, fresh, each));
    const { utility } = steered;
    return {
      utility,
      gain: utility - left.utility,
      cost: left.during - steered.during,
      later: steered.after - left.after,
    };
  });
  const [cost, later] = (["cost", "later"] as const).map((part) => show(mean(batches.map((batch) => batch[part])), 3));
  const description = describeDeviation(setting, plan);
  const lowered = plan.markup === undefined ? "" : ", one lowered to set the price,";
  const account = lifts ? `. That costs ${cost}, and then brings ${later}` : "";
  const summary = `${description.summary}${lowered} to ${auctions} auctions, ${describeMove(calm.reached, reached)}${account}`;
  return conclude(batches, roundingOf(setting, MINERS, plan.fakes), { ...description, summary });
}
