import type { Terms } from "@softbid/mechanism";
import {
  bayesian,
  defaultFloor,
  HIGHEST_C,
  LOWEST_C,
  reachesFloor,
  sumPowers,
  totalSlots,
  trackableC,
} from "@softbid/mechanism";
import { compare } from "../compare/compare.ts";
import type { Contestant } from "../contestants/contestant.ts";
import { truthfulBidding } from "../contestants/equilibrium.ts";
import { expectation, meanSquare } from "../demand/distributions.ts";
import { type Experiment, type Progress, slotDistribution } from "../demand/experiment.ts";
import { largestSafeL, type SafetyFinding, searchUnsafeBids } from "../safety/search.ts";
import { mean } from "../statistics.ts";
import { recommendCap } from "./cap.ts";
import { play } from "./play.ts";

const SHARPNESSES = [1, 2, 3, 4, 5, 6, 8, 12, 20];
const CAP_RANKS = [0.5, 0.75, 0.9, 0.95, 0.99];
/** The search may miss a slightly worse vector. */
const SAFETY_MARGIN = 0.95;

interface Wishes {
  /** Keeps the experiment's cap even where it suits the demand badly. */
  readonly keepCap?: boolean;
  /** The least share of the optimal welfare to accept. */
  readonly minWelfare?: number;
}

interface Performance {
  readonly minerRevenue: number;
  readonly welfareShare: number;
  readonly cappedAuctions: number;
}

export interface Tuning {
  readonly maxBid: number;
  readonly c: number;
  readonly m: number;
  readonly L: number;
  /** The largest safe L for each sharpness, less a margin, and what it gives. */
  readonly trade: readonly (Performance & { readonly m: number; readonly L: number })[];
  /** Other caps, under the rule's default m and L. */
  readonly caps: readonly { maxBid: number; clippedShare: number; c: number; minerRevenue: number }[];
  readonly safety: readonly SafetyFinding[];
  /** The largest safe L if demand moves c to either end of its range. */
  readonly safetyAtOtherC: readonly { readonly c: number; readonly largestL: number }[];
  /** The fewest slots of bids on which the miner earns anything, and the share of auctions with fewer. */
  readonly floor: number;
  readonly belowFloorShare: number;
  /** How far an auction's mean b² lies from the tracked c, as a share of c. Null if no auction reaches the floor. */
  readonly cStray: { readonly mean: number; readonly largest: number } | null;
}

const withOptions = (options: Terms): Contestant => ({ rule: bayesian, options, bidding: truthfulBidding });
const withCap = (experiment: Experiment, maxBid: number) => ({
  ...experiment,
  market: { ...experiment.market, maxBid },
});
const roundedC = (c: number) => Number(trackableC(c).toPrecision(4));

function perform(experiment: Experiment, options: Terms): Performance {
  const [{ minerRevenue, welfareShare, cappedAuctions }] = compare([withOptions(options)], experiment);
  return { minerRevenue, welfareShare, cappedAuctions };
}

function measureStrays(experiment: Experiment, options: Terms): number[] {
  const strays: number[] = [];
  for (const [{ bids, k, maxBid, sizes, terms }] of play(bayesian, options, experiment)) {
    const slots = totalSlots(bids.length, sizes);
    if (!reachesFloor(terms, k, bids.length, slots)) continue;
    strays.push(Math.abs(sumPowers(bids, sizes).squares / (maxBid * maxBid * slots * terms.c) - 1));
  }
  return strays;
}

/** Revenue is in proportion to L, so the largest safe L earns most. */
function chooseSharpness<Row extends Performance & { L: number }>(trade: readonly Row[], minWelfare: number): Row {
  const [best] = trade.filter(({ welfareShare }) => welfareShare >= minWelfare).sort((a, b) => b.L - a.L);
  if (best) return best;
  const most = Math.floor(1000 * Math.max(...trade.map(({ welfareShare }) => welfareShare))) / 1000;
  throw new RangeError(`no sharpness reaches a welfare share of ${minWelfare}. Ask for ${most} or less.`);
}

export function tune(given: Experiment, { keepCap, minWelfare = 0 }: Wishes = {}, progress?: Progress): Tuning {
  const { distribution, market, auctions } = given;
  const ofSlots = slotDistribution(given);
  const search = (m: number, c: number) => searchUnsafeBids(market.k, m, c, given.sizes?.largest);
  const maxBid = keepCap ? market.maxBid : recommendCap(ofSlots, market.maxBid);
  const experiment = withCap(given, maxBid);
  const c = roundedC(meanSquare(ofSlots, maxBid));

  const searched = SHARPNESSES.map((m, done) => {
    progress?.(done / (SHARPNESSES.length + 3));
    const safety = search(m, c);
    const L = Number((SAFETY_MARGIN * largestSafeL(safety)).toPrecision(3));
    return { m, L, ...perform(experiment, { m, L, c }), safety };
  });
  const { m, L, safety } = chooseSharpness(searched, minWelfare);

  const otherCaps = [...new Set([...CAP_RANKS.map(distribution), maxBid])].filter((cap) => cap > 0);
  const caps = otherCaps
    .sort((a, b) => a - b)
    .map((cap) => {
      const cAtCap = meanSquare(ofSlots, cap);
      const { minerRevenue } = perform(withCap(given, cap), { c: roundedC(cAtCap) });
      return {
        maxBid: cap,
        clippedShare: expectation(distribution, (value) => Number(value > cap)),
        c: cAtCap,
        minerRevenue,
      };
    });
  const floor = defaultFloor(market.k);
  const strays = measureStrays(experiment, { m, L, c });
  return {
    maxBid,
    c,
    m,
    L,
    trade: searched.map(({ safety: _, ...row }) => row),
    caps,
    safety,
    safetyAtOtherC: [LOWEST_C, HIGHEST_C].map((end) => ({
      c: end,
      largestL: largestSafeL(search(m, end)),
    })),
    floor,
    belowFloorShare: 1 - strays.length / auctions,
    cStray: strays.length > 0 ? { mean: mean(strays), largest: strays.reduce((a, b) => Math.max(a, b)) } : null,
  };
}
