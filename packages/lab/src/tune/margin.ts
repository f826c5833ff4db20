import { percentileOf } from "@softbid/bid-files";
import { meanPayments, plateau } from "@softbid/mechanism";
import { type Experiment, type Progress, slotDistribution } from "../demand/experiment.ts";
import { deriveSeed } from "../random.ts";
import { play } from "./play.ts";

/** Margins are tried in hundredths. */
const STEPS = 100;
const SHOWN_STEPS = [5, 10, 20, 30, 50];
const EXPECTED_RUNS = 14;

export interface MarginTrial {
  readonly margin: number;
  /** The median level, in the unit of the bids. */
  readonly level: number;
  readonly offPlateauShare: number;
  readonly minerRevenue: number;
  /** Of the fees. */
  readonly minerShare: number;
}

export interface MarginTuning extends MarginTrial {
  readonly maxBid: number;
  readonly wantedOffPlateauShare: number;
  /** The share of auctions with so few bids that they are off the plateau at any level. */
  readonly thinShare: number;
  /** The share off the plateau in as many auctions that took no part in the choice. Null for replayed blocks. */
  readonly freshOffPlateauShare: number | null;
  readonly trade: readonly MarginTrial[];
}

function tryMargin(margin: number, experiment: Experiment): MarginTrial {
  const { market, auctions, bidders, sizes, moneyPerSlot = 1 } = experiment;
  const clearingPrice = slotDistribution(experiment)(Math.max(1 - market.k / (bidders * (sizes?.mean ?? 1)), 0));
  const options = { margin, level: (1 - margin) * Math.min(clearingPrice, market.maxBid) };
  const levels: number[] = [];
  let [off, revenue, fees] = [0, 0, 0];
  for (const [auction, quote] of play(plateau, options, experiment)) {
    levels.push(auction.terms.level);
    if (quote.offPlateau) off++;
    revenue += quote.minerRevenue;
    fees += meanPayments(quote, auction.sizes);
  }
  return {
    margin,
    level: percentileOf(Float64Array.from(levels).sort(), 50),
    offPlateauShare: off / auctions,
    minerRevenue: (moneyPerSlot * revenue) / auctions,
    minerShare: fees > 0 ? revenue / fees : 0,
  };
}

/** A smaller margin pays the miner more, so this finds the smallest that leaves few enough auctions off the plateau. */
export function tuneMargin(experiment: Experiment, wantedOffPlateauShare: number, progress?: Progress): MarginTuning {
  const trials = new Map<number, MarginTrial>();
  function trialAt(step: number): MarginTrial {
    progress?.(trials.size / EXPECTED_RUNS);
    const trial = trials.get(step) ?? tryMargin(step / STEPS, experiment);
    trials.set(step, trial);
    return trial;
  }

  const thinShare = trialAt(STEPS).offPlateauShare;
  const allowed = Math.max(wantedOffPlateauShare, thinShare);
  let [tooSmall, enough] = [-1, STEPS];
  while (enough - tooSmall > 1) {
    const middle = (tooSmall + enough) >> 1;
    if (trialAt(middle).offPlateauShare <= allowed) enough = middle;
    else tooSmall = middle;
  }
  const chosen = trialAt(enough);
  const fresh = { ...experiment, seed: deriveSeed(experiment.seed, "fresh", 0) };
  return {
    ...chosen,
    maxBid: experiment.market.maxBid,
    wantedOffPlateauShare,
    thinShare,
    freshOffPlateauShare: experiment.blocks ? null : tryMargin(chosen.margin, fresh).offPlateauShare,
    trade: [...new Set([...SHOWN_STEPS, enough])].sort((a, b) => a - b).map(trialAt),
  };
}
