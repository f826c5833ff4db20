import { type Experiment, phaseOf } from "../demand/experiment.ts";
import type { AuctionRecord } from "../market/simulate.ts";
import { jackknifeMargin, mean, standardDeviation } from "../statistics.ts";

const MAX_BATCHES = 20;

export interface JudgedRecord extends AuctionRecord {
  /** What the highest values would have given. */
  readonly optimum: number;
  /** The slots used, over the block size. */
  readonly fullness: number;
  /** How many of this auction's arrivals won, then or later. */
  readonly served: number;
}

type Records = readonly JudgedRecord[];
type Field = (record: JudgedRecord) => number;

const totalOf = (records: Records, field: Field) => records.reduce((total, record) => total + field(record), 0);
const meanOf = (field: Field) => (records: Records) => totalOf(records, field) / records.length;
const ratioOf = (part: Field, whole: Field, ofNothing: number) => (records: Records) => {
  const total = totalOf(records, whole);
  return total > 0 ? totalOf(records, part) / total : ofNothing;
};

const volatility = (values: number[]) => (mean(values) ? standardDeviation(values) / Math.abs(mean(values)) : 0);

export const feesIn = (records: Records): number[] => records.map(({ fee }) => fee).filter((fee) => fee !== null);

export function burntIn({ userPayments, minerRevenue }: AuctionRecord): number {
  const difference = userPayments - minerRevenue;
  // The same amounts added in another order are not a burn.
  return Math.abs(difference) < 1e-12 * Math.abs(userPayments) ? 0 : difference;
}

export const MEASURES = {
  minerRevenue: meanOf((record) => record.minerRevenue),
  userPayments: meanOf((record) => record.userPayments),
  burnt: meanOf(burntIn),
  welfare: meanOf((record) => record.welfare),
  welfareShare: ratioOf(
    (record) => record.welfare,
    (record) => record.optimum,
    1,
  ),
  /** The standard deviation of the winners' mean fee from auction to auction, over its mean. */
  feeVolatility: (records: Records) => volatility(feesIn(records)),
  winners: meanOf((record) => record.winners),
  minerShare: ratioOf(
    (record) => record.minerRevenue,
    (record) => record.userPayments,
    0,
  ),
  meanWait: ratioOf(
    (record) => record.totalWait,
    (record) => record.winners,
    0,
  ),
  servedShare: ratioOf(
    (record) => record.served,
    (record) => record.arrived,
    0,
  ),
  meanBacklog: meanOf((record) => record.backlog),
  fullness: meanOf((record) => record.fullness),
  fullnessVolatility: (records: Records) => volatility(records.map(({ fullness }) => fullness)),
};

export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/**
 * Groups a run's auctions into batches whose spread measures its sampling error. Replayed blocks stay with their
 * neighbours and their repeats, which are no fresh evidence. So do auctions that share a backlog. Under a shock, each
 * batch sees some of each phase.
 */
function batchOf(experiment: Experiment, index: number): number {
  const { blocks, auctions, patience, shock } = experiment;
  if (!blocks && !patience) return index % MAX_BATCHES;
  if (shock !== 1) return Math.floor(((3 * (index + 0.5)) / auctions - phaseOf(experiment, index)) * MAX_BATCHES);
  const seen = Math.min(blocks?.length ?? auctions, auctions);
  return Math.floor(((index % seen) * Math.min(seen, MAX_BATCHES)) / seen);
}

function eachMeasure<T>(compute: (statistic: (records: Records) => number) => T): Record<Measure, T> {
  return Object.fromEntries(MEASURE_NAMES.map((name) => [name, compute(MEASURES[name])])) as Record<Measure, T>;
}

export function measure(records: Records, experiment: Experiment) {
  const sparse: JudgedRecord[][] = [];
  for (const [index, record] of records.entries()) {
    const batch = batchOf(experiment, index);
    sparse[batch] ??= [];
    sparse[batch].push(record);
  }
  const marginOf = jackknifeMargin(sparse.filter(Boolean));
  return { ...eachMeasure((statistic) => statistic(records)), margins: eachMeasure(marginOf) };
}
