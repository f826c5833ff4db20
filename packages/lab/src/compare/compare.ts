import { FLAG_NAMES } from "@softbid/mechanism";
import type { Contestant } from "../contestants/contestant.ts";
import { truthfulBidding } from "../contestants/equilibrium.ts";
import { type Experiment, PHASES, type Progress, phaseOf } from "../demand/experiment.ts";
import { bestWelfare } from "../market/best-welfare.ts";
import { simulate } from "../market/simulate.ts";
import { type Waits, watchWaits } from "../market/waits.ts";
import { mean, range } from "../statistics.ts";
import { feesIn, type JudgedRecord, MEASURES, measure } from "./measures.ts";
import type { FlagCounts, PhaseResult, RuleResult, TimelinePoint } from "./result.ts";
import { warningsFor } from "./warnings.ts";

const MAX_TIMELINE_POINTS = 300;

type Records = readonly JudgedRecord[];

const peakBacklog = (records: Records) => records.reduce((most, { backlog }) => Math.max(most, backlog), 0);

function timelineOf(records: Records): TimelinePoint[] {
  const width = Math.ceil(records.length / MAX_TIMELINE_POINTS);
  return range(Math.ceil(records.length / width)).map((point) => {
    const window = records.slice(point * width, (point + 1) * width);
    const fees = feesIn(window);
    return {
      auction: point * width + 1,
      fee: fees.length > 0 ? mean(fees) : null,
      meanWait: fees.length > 0 ? MEASURES.meanWait(window) : null,
      minerRevenue: MEASURES.minerRevenue(window),
      backlog: MEASURES.meanBacklog(window),
      fullness: MEASURES.fullness(window),
    };
  });
}

function phaseResult(phase: PhaseResult["phase"], waits: Waits, records: Records): PhaseResult {
  const [meanBacklog, fullness, minerRevenue] = [MEASURES.meanBacklog, MEASURES.fullness, MEASURES.minerRevenue].map(
    (of) => of(records),
  );
  return {
    phase,
    auctions: records.length,
    ...waits,
    meanBacklog,
    peakBacklog: peakBacklog(records),
    fullness,
    minerRevenue,
  };
}

/** One rule's figures, and the auctions behind them. `optima` is `bestWelfare` of the experiment. */
export function runRule(
  contestant: Contestant,
  experiment: Experiment,
  optima: readonly number[],
  progress?: Progress,
) {
  const { market, auctions, shock, highestValue } = experiment;
  const waits = watchWaits(experiment);
  const played = Array.from(simulate(contestant, experiment, waits.watcher), (record, index) => {
    progress?.((index + 1) / auctions);
    return record;
  });
  const records = played.map(
    (record, index): JudgedRecord => ({
      ...record,
      optimum: optima[index],
      fullness: record.slotsUsed / market.k,
      served: waits.servedByArrival[index],
    }),
  );
  const howMany = (holds: (record: JudgedRecord) => boolean) => records.filter(holds).length;
  const recordsIn = (phase: number) => records.filter((_, index) => phaseOf(experiment, index) === phase);
  const phases = shock === 1 ? [] : PHASES.map((name, i) => phaseResult(name, waits.phases[i].waits(), recordsIn(i)));
  const { medianWait, p95Wait } = waits.all.waits();
  const breaks = contestant.breaches?.map(({ name }) => name) ?? [];
  const flagged = FLAG_NAMES.map((flag) => [`${flag}Auctions`, howMany((record) => record[flag])]);
  const figures: Omit<RuleResult, "warnings"> = {
    name: contestant.rule.name,
    bidding: contestant.bidding !== truthfulBidding ? "equilibrium" : breaks.length > 0 ? "assumed" : "truthful",
    options: contestant.chosen ?? {},
    breaks,
    ...measure(records, experiment),
    optimalWelfare: mean(optima),
    bidCap: contestant.uncapped && highestValue !== undefined ? null : market.maxBid,
    medianWait,
    p95Wait,
    peakBacklog: peakBacklog(records),
    finalBacklog: records[auctions - 1].backlog,
    evictedUsers: records.reduce((total, { evicted }) => total + evicted, 0),
    emptyAuctions: howMany(({ bids, winners }) => bids > 0 && winners === 0),
    cappedAuctions: howMany(({ capped }) => capped),
    belowFloorAuctions: howMany(({ belowFloor }) => belowFloor),
    ...(Object.fromEntries(flagged) as FlagCounts),
    waitsByValue: waits.byValue(),
    phases: phases.filter((phase) => phase.auctions > 0),
    terms: records[0].terms,
    timeline: timelineOf(records),
  };
  const result: RuleResult = { ...figures, warnings: warningsFor(contestant, figures, experiment) };
  return { result, records };
}

/** Runs each rule on the same demand. */
export function compare(contestants: readonly Contestant[], experiment: Experiment, progress?: Progress): RuleResult[] {
  const optima = bestWelfare(experiment);
  return contestants.map(
    (contestant, done) =>
      runRule(contestant, experiment, optima, (share) => progress?.((done + share) / contestants.length)).result,
  );
}
