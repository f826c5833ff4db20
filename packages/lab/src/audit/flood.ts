import { mean, range } from "../statistics.ts";
import { buildAuction, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding } from "./finding.ts";
import { createJudge, type Trial } from "./judge.ts";
import { roundingOf } from "./search.ts";
import type { Setting } from "./setting.ts";
import { averageGround, type Traits } from "./trials.ts";

/** The most is what a chain packs from one account, by default. */
const ZEROS = [1, 16, 256];
const FLOODER = { miner: false, users: 0 };

export interface Flood {
  readonly zeros: number;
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
  /** The least entry fee at which none of them pays. */
  readonly endingEntryFee: number;
}

function meanPrice(setting: Setting, trials: readonly Trial[]): number {
  let [slots, paid] = [0, 0];
  for (const { others } of trials) {
    const { allocation, price } = setting.rule.quote(buildAuction(setting, others, honest([])));
    for (let i = 0; i < allocation.length; i++) {
      const won = allocation[i] * (others.sizes?.[i] ?? 1);
      slots += won;
      paid += won * price[i];
    }
  }
  return slots > 0 ? paid / slots : 0;
}

/** Someone who wants block space, and bids zero for it many times. */
export function measureFlood(setting: Setting, traits: Traits): Finding & { readonly report: FloodReport } {
  const ground = averageGround(setting, FLOODER, traits);
  const slotValue = meanPrice(setting, ground.search);
  const judges = range(CONFIRMING_BATCHES).map((batch) => createJudge(setting, FLOODER, ground.confirmation(batch)));
  const calmRevenue = mean(judges.map((judge) => judge.tally(honest([])).minerRevenue));

  const measured = ZEROS.map((zeros) => {
    const deviation = { ...honest([]), fakes: zeros };
    const tallies = judges.map((judge) => judge.tally(deviation));
    const gains = tallies.map(({ fakesWon, paid }) => fakesWon * slotValue - paid - setting.entryFee * zeros);
    const revenueLost = calmRevenue > 0 ? 1 - mean(tallies.map((tally) => tally.minerRevenue)) / calmRevenue : 0;
    const flood = { zeros, slotsWon: mean(tallies.map((tally) => tally.fakesWon)), revenueLost, gain: mean(gains) };
    return { deviation, gains, flood };
  });
  const { deviation, gains, flood } = measured.reduce((best, next) =>
    next.flood.gain > best.flood.gain ? next : best,
  );
  const description = describeDeviation(setting, deviation);
  const summary = `${description.summary}, and win ${show(flood.slotsWon, 2)} slots`;
  const batches = gains.map((gain) => ({ gain, utility: gain }));
  const floods = measured.map((each) => each.flood);
  const endingEntryFee = Math.max(0, ...floods.map(({ gain, zeros }) => gain / zeros + setting.entryFee));
  return {
    ...conclude(batches, roundingOf(setting, FLOODER, flood.zeros), { ...description, summary }),
    report: { slotValue, floods, endingEntryFee },
  };
}
