/** For a rule that reads standing bids: the queues that its auctions meet, and miners who plant bids in them. */
import type { Auction, Outcome } from "@softbid/mechanism";
import { MAX_BIDDERS } from "../demand/limits.ts";
import { Backlog } from "../market/backlog.ts";
import { deriveSeed, seededRandomness } from "../random.ts";
import { mean, range } from "../statistics.ts";
import { count, percent } from "../words.ts";
import { buildAuction, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest } from "./finding.ts";
import { drawRun } from "./others.ts";
import { roundingOf } from "./search.ts";
import type { Others, Queue, Setting } from "./setting.ts";

/** A queue fills for this many auctions before any counts, so that what is measured is the steady state. */
const SETTLING = 32;
const PLANTING = 96;
const QUEUES = 64;
/** Lower bids would slow every quote, so only this many stand for each slot, besides any that are planted. */
const KEPT_PER_SLOT = 4;
/** Planted bids, as multiples of what winners pay without them. */
const MARKUPS = [0.8, 0.9, 0.95, 1, 1.1, 1.25, 1.5, 2, 3];

interface Plan {
  readonly fakes: number;
  readonly fakeBid: number;
  readonly patience: number;
}

interface Played {
  readonly auction: Auction;
  readonly outcome: Outcome;
  readonly revenue: number;
  /** For planted bids that won. */
  readonly paid: number;
}

function* play(
  setting: Setting,
  demand: readonly Others[],
  perSlot: number,
  planAt?: (index: number) => Plan | undefined,
) {
  const { rule, market, queuePatience, seed } = setting;
  const backlog = new Backlog();
  const sized = demand.some(({ sizes }) => sizes);
  let { terms } = setting;
  for (const [index, { bids: values, sizes }] of demand.entries()) {
    const { fakes = 0, fakeBid = 0, patience = 0 } = planAt?.(index) ?? {};
    const users = values.length;
    const followedBy = (first: ArrayLike<number>, planted: number) => {
      const all = new Float64Array(users + fakes).fill(planted);
      all.set(first);
      return all;
    };
    const patiences = followedBy(new Float64Array(users).fill(queuePatience), patience);
    const allSizes = sizes && Uint32Array.from(followedBy(sizes, 1));
    backlog.admit({ values: followedBy(values, fakeBid), sizes: allSizes, patiences }, index, 0);

    const { values: bids, sizes: slots, standing } = backlog.crowd(index, market.maxBid, sized);
    const auction = {
      ...market,
      terms,
      bids,
      tips: new Float64Array(bids.length).fill(market.tick),
      sizes: slots,
      standing,
    };
    const quote = rule.quote(auction);
    const outcome = rule.draw(auction, quote, seededRandomness(deriveSeed(seed, "queue-draw", index)));
    let paid = 0;
    for (let i = 0; i < bids.length; i++) {
      if (outcome.won[i] && backlog.positions[i] >= demand[backlog.arrivedAt[i]].bids.length) paid += outcome.paid[i];
    }
    yield { auction, outcome, revenue: quote.minerRevenue + outcome.extraMinerRevenue, paid } satisfies Played;
    backlog.advance(outcome.won, bids, index, Math.min(perSlot * market.k, MAX_BIDDERS));
    terms = rule.nextTerms(terms, auction, quote);
  }
}

/** What stands before each of some auctions in a row, once the queue has filled. Nothing, if the rule cannot tell. */
export function queuesOf(setting: Setting): Queue[] | undefined {
  const { rule, queuePatience, seed } = setting;
  const demand = drawRun(setting, deriveSeed(seed, "queues"), SETTLING + QUEUES);
  const tells = demand.slice(0, 4).some((others) => {
    const auction = buildAuction(setting, others, honest([]));
    const everyone = new Uint32Array(auction.bids.length).fill(Math.max(queuePatience, SETTLING));
    const [fresh, queued] = [rule.quote(auction), rule.quote({ ...auction, standing: everyone })];
    const differs = (list: "price" | "allocation") => fresh[list].some((value, i) => value !== queued[list][i]);
    return fresh.minerRevenue !== queued.minerRevenue || differs("price") || differs("allocation");
  });
  if (!tells && !rule.termsOf) return undefined;
  return [...play(setting, demand, KEPT_PER_SLOT)].slice(SETTLING).map(({ auction }) => {
    const standing = auction.standing?.filter((left) => left > 0) ?? new Uint32Array(0);
    return { standing, bids: auction.bids.slice(0, standing.length), sizes: auction.sizes?.slice(0, standing.length) };
  });
}

function meanPrice(played: readonly Played[]): number {
  return mean(played.map(({ outcome }) => mean([...outcome.paid.filter((_, i) => outcome.won[i])]) || 0));
}

/**
 * One of some miners, who take turns, plants losing bids just before each of its own auctions. They go on standing in
 * the others' auctions, where they may win and pay. With one miner, it stands for all of them together.
 */
export function searchPlanting(setting: Setting, miners: number): Finding {
  const { market, entryFee, maxFakes, leastPatience, seed } = setting;
  const perSlot = 2 * (KEPT_PER_SLOT + Math.ceil(leastPatience / miners));
  const isOwn = (index: number) => index % miners === 0;
  const run = (demand: readonly Others[], plan?: Plan) => {
    const planAt = (index: number) => (isOwn(index + 1) ? plan : undefined);
    const played = [...play(setting, demand, perSlot, planAt)];
    const takings = played.map(
      ({ revenue, paid }, index) => (isOwn(index) ? revenue : 0) - paid - entryFee * (planAt(index)?.fakes ?? 0),
    );
    return { played: played.slice(SETTLING), utility: mean(takings.slice(SETTLING)) };
  };
  const measure = (demand: readonly Others[], plan: Plan, calm = run(demand)) => {
    const { utility } = run(demand, plan);
    return { utility, gain: utility - calm.utility };
  };
  const demandOf = (purpose: string, batch = 0) =>
    drawRun(setting, deriveSeed(seed, purpose, batch), SETTLING + miners * Math.ceil(PLANTING / miners));

  const demand = demandOf("plant");
  const calm = run(demand);
  const price = meanPrice(calm.played) || setting.distribution(0.25);
  const counts = new Set(
    [market.k / 4, market.k + 1, 2 * market.k].map((fakes) => Math.min(Math.ceil(fakes), maxFakes)),
  );
  const bids = new Set([
    ...MARKUPS.map((markup) => Math.min(markup * price, market.maxBid)),
    setting.distribution(0.5),
  ]);
  const attempts = [...counts].flatMap((fakes) =>
    [...bids].map((fakeBid) => {
      const plan = { fakes, fakeBid, patience: leastPatience };
      return { plan, gain: measure(demand, plan, calm).gain };
    }),
  );
  const { plan } = firstBest(attempts, market.tick) ?? attempts[0];
  const batches = range(CONFIRMING_BATCHES).map((batch) => measure(demandOf("plant-confirm", batch), plan));

  const [gain, utility] = [mean(batches.map((batch) => batch.gain)), mean(batches.map((batch) => batch.utility))];
  const turn = miners === 1 ? "every auction" : `its turn, as one of ${miners} miners`;
  const rise = gain > 0 && utility > gain ? `, for ${percent(gain / (utility - gain), 0)} more revenue` : "";
  const summary = `plant ${count(plan.fakes, "bid")} of ${show(plan.fakeBid, 3)} with a patience of ${plan.patience} before ${turn}${rise}`;
  const description = describeDeviation(setting, { ...honest([]), fakes: plan.fakes, fakeBid: plan.fakeBid });
  return conclude(batches, roundingOf(setting, { miner: true, users: 0 }, plan.fakes), { ...description, summary });
}
