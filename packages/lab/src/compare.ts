import type { Terms } from "@softbid/mechanism/fee-rule";
import type { Contestant } from "./contestants.ts";
import { truthfulBidding } from "./equilibrium.ts";
import { batchOf, type Experiment, type Progress } from "./experiment.ts";
import { type AuctionRecord, simulate } from "./simulate.ts";
import { jackknifeMargin, mean, range, standardDeviation } from "./statistics.ts";

const MAX_TIMELINE_POINTS = 300;

type Records = readonly AuctionRecord[];

const meanOf = (field: (record: AuctionRecord) => number) => (records: Records) => mean(records.map(field));
const fees = (records: Records) =>
  records.filter(({ winners }) => winners > 0).map(({ userPayments, winners }) => userPayments / winners);

const minerRevenue = meanOf((record) => record.minerRevenue);
const welfare = meanOf((record) => record.welfare);
const optimum = meanOf((record) => record.optimum);

const MEASURES = {
  minerRevenue,
  userPayments: meanOf((record) => record.userPayments),
  burnt: meanOf(({ userPayments, minerRevenue }) => {
    const difference = userPayments - minerRevenue;
    // The same amounts added in another order are not a burn.
    return Math.abs(difference) < 1e-12 * Math.abs(userPayments) ? 0 : difference;
  }),
  welfare,
  welfareShare: (records: Records) => (optimum(records) > 0 ? welfare(records) / optimum(records) : 1),
  /** The standard deviation of the winners' mean fee from auction to auction, over its mean. */
  feeVolatility(records: Records) {
    const paid = fees(records);
    return mean(paid) ? standardDeviation(paid) / Math.abs(mean(paid)) : 0;
  },
  winners: meanOf((record) => record.winners),
};

export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

export interface TimelinePoint {
  readonly auction: number;
  /** Null where nobody won. */
  readonly fee: number | null;
  readonly minerRevenue: number;
}

/** Amounts are means per auction. */
export interface RuleResult extends Readonly<Record<Measure, number>> {
  readonly name: string;
  readonly bidding: "truthful" | "equilibrium";
  /** Half the width of each 95% confidence interval. Null where a single auction or block gives none. */
  readonly margins: Readonly<Record<Measure, number | null>>;
  readonly optimalWelfare: number;
  readonly cappedAuctions: number;
  readonly belowFloorAuctions: number;
  /** Those of the first auction. */
  readonly terms: Terms;
  readonly timeline: readonly TimelinePoint[];
}

function eachMeasure<T>(compute: (statistic: (records: Records) => number) => T): Record<Measure, T> {
  return Object.fromEntries(MEASURE_NAMES.map((name) => [name, compute(MEASURES[name])])) as Record<Measure, T>;
}

function timelineOf(records: Records): TimelinePoint[] {
  const width = Math.ceil(records.length / MAX_TIMELINE_POINTS);
  return range(Math.ceil(records.length / width)).map((point) => {
    const window = records.slice(point * width, (point + 1) * width);
    const paid = fees(window);
    return { auction: point * width + 1, fee: paid.length > 0 ? mean(paid) : null, minerRevenue: minerRevenue(window) };
  });
}

/** Runs each rule on the same demand. */
export function compare(contestants: readonly Contestant[], experiment: Experiment, progress?: Progress): RuleResult[] {
  return contestants.map((contestant, done) => {
    const records: AuctionRecord[] = [];
    const batches: AuctionRecord[][] = [];
    for (const record of simulate(contestant, experiment)) {
      const batch = batchOf(experiment, records.length);
      batches[batch] ??= [];
      batches[batch].push(record);
      records.push(record);
      progress?.((done + records.length / experiment.auctions) / contestants.length);
    }
    return {
      name: contestant.rule.name,
      bidding: contestant.bidding === truthfulBidding ? "truthful" : "equilibrium",
      ...eachMeasure((statistic) => statistic(records)),
      margins: eachMeasure((statistic) => jackknifeMargin(batches, statistic)),
      optimalWelfare: optimum(records),
      cappedAuctions: records.filter(({ capped }) => capped).length,
      belowFloorAuctions: records.filter(({ belowFloor }) => belowFloor).length,
      terms: records[0].terms,
      timeline: timelineOf(records),
    };
  });
}
