import { MAX_SLOTS } from "@softbid/mechanism";
import { mean, range } from "../statistics.ts";
import { buildAuction, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest } from "./finding.ts";
import { createJudge, type Judge, type Trial } from "./judge.ts";
import { roundingOf } from "./search.ts";
import type { Setting } from "./setting.ts";
import { averageGround, type Traits } from "./trials.ts";

/** The most is what a chain packs from one account, by default. */
const ZEROS = [1, 16, 256];
const FLOODER = { miner: false, users: 0 };

export interface Flood {
  readonly zeros: number;
  /** Of each. It is the size that gains most. */
  readonly slots: number;
  readonly slotsWon: number;
  /** As a share of the miner's revenue without them. */
  readonly revenueLost: number;
  /** After entry fees, so it may be negative. */
  readonly gain: number;
}

export interface FloodReport {
  /** What winners pay for a slot without a flood, and so what a slot won is taken to be worth. */
  readonly slotValue: number;
  readonly floods: readonly Flood[];
  /** The least entry fee at which no flood of any size pays. */
  readonly endingEntryFee: number;
}

function meanPrice(setting: Setting, trials: readonly Trial[]): number {
  let [slots, paid] = [0, 0];
  for (const { others } of trials) {
    const auction = buildAuction(setting, others, honest([]));
    const { allocation, price } = setting.rule.quote(auction);
    for (let i = 0; i < allocation.length; i++) {
      const won = allocation[i] * (auction.sizes?.[i] ?? 1);
      slots += won;
      paid += won * price[i];
    }
  }
  return slots > 0 ? paid / slots : 0;
}

/** Someone who wants block space, and bids zero for it many times, on one slot each or on many. */
export function measureFlood(setting: Setting, traits: Traits): Finding & { readonly report: FloodReport } {
  const ground = averageGround(setting, traits);
  const slotValue = meanPrice(setting, ground.search([]));
  const judges = range(CONFIRMING_BATCHES).map((batch) => createJudge(setting, FLOODER, ground.confirmation(batch)));
  const calmRevenue = mean(judges.map((judge) => judge.tally(honest([])).minerRevenue));

  const largest = setting.rule.takesSizes ? Math.min(setting.market.k, MAX_SLOTS) : 1;
  const sizes = [...new Set([1, Math.ceil(Math.sqrt(largest)), largest])];
  const scout = createJudge(setting, FLOODER, ground.search);
  const flooding = (zeros: number, slots: number) => ({ ...honest([]), fakes: zeros, fakeSize: slots });
  function gainOf(judge: Judge, zeros: number, slots: number): number {
    const { fakesWon, paid } = judge.tally(flooding(zeros, slots));
    return fakesWon * slotValue - paid - setting.entryFee * zeros * slots;
  }

  const measured = ZEROS.map((zeros) => {
    const attempts = sizes.map((slots) => ({ slots, gain: gainOf(scout, zeros, slots) }));
    const { slots } = firstBest(attempts, setting.market.tick) ?? attempts[0];
    const deviation = flooding(zeros, slots);
    const tallies = judges.map((judge) => judge.tally(deviation));
    const gains = judges.map((judge) => gainOf(judge, zeros, slots));
    const revenueLost = calmRevenue > 0 ? 1 - mean(tallies.map((tally) => tally.minerRevenue)) / calmRevenue : 0;
    const slotsWon = mean(tallies.map((tally) => tally.fakesWon));
    return { deviation, gains, flood: { zeros, slots, slotsWon, revenueLost, gain: mean(gains) } };
  });
  const { deviation, gains, flood } = measured.reduce((best, next) =>
    next.flood.gain > best.flood.gain ? next : best,
  );
  const description = describeDeviation(setting, deviation);
  const summary = `${description.summary}, and win ${show(flood.slotsWon, 2)} slots`;
  const batches = gains.map((gain) => ({ gain, utility: gain }));
  const floods = measured.map((each) => each.flood);
  // The more slots zeros ask for, the less each gains, so a lone small zero is the last to stop paying.
  const lone = mean(judges.map((judge) => gainOf(judge, 1, 1)));
  const bestPerSlot = Math.max(lone, ...floods.map(({ gain, zeros, slots }) => gain / (zeros * slots)));
  const endingEntryFee = Math.max(bestPerSlot + setting.entryFee, 0);
  return {
    ...conclude(batches, roundingOf(setting, FLOODER, flood.zeros * flood.slots), { ...description, summary }),
    report: { slotValue, floods, endingEntryFee },
  };
}
