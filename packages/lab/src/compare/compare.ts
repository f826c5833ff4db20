import { FLAG_NAMES } from "@softbid/mechanism";
import type { Contestant } from "../contestants/contestant.ts";
import { truthfulBidding } from "../contestants/equilibrium.ts";
import { type Experiment, PHASES, type Progress, phaseOf } from "../demand/experiment.ts";
import { learn } from "../learning/learn.ts";
import { bestWelfare } from "../market/best-welfare.ts";
import { type MeanAmounts, meanAmounts, simulate, type Turn } from "../market/simulate.ts";
import { type Waits, watchWaits } from "../market/waits.ts";
import { mean, range } from "../statistics.ts";
import { biddingWarning } from "./bidding-warning.ts";
import { feesIn, type JudgedRecord, MEASURES, measure } from "./measures.ts";
import type { FlagCounts, PhaseResult, RuleResult, TimelinePoint } from "./result.ts";
import { Temptations } from "./temptations.ts";
import { warningsFor } from "./warnings.ts";

const MAX_TIMELINE_POINTS = 300;

export const BIDDINGS = ["assumed", "learned", "learned-once"] as const;

interface RunSettings {
  readonly bidding?: (typeof BIDDINGS)[number];
  readonly progress?: Progress;
  onTurn?(turn: Turn): void;
}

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
  { bidding = "assumed", progress, onTurn }: RunSettings = {},
) {
  const { market, auctions, shock, highestValue, patience, moneyPerSlot } = experiment;
  const learned =
    bidding === "assumed" ? undefined : learn(contestant, experiment, bidding === "learned-once", progress);
  const temptations = learned || patience ? undefined : new Temptations(contestant.rule, experiment);
  const waits = watchWaits(experiment);
  const means: (MeanAmounts | undefined)[] = [];
  const watch = (turn: Turn) => {
    // With patience, a loser's chance would count again in the next auction, which adds more noise than the draw does.
    means.push(patience ? undefined : meanAmounts(turn, moneyPerSlot));
    temptations?.try(turn);
    onTurn?.(turn);
    if (!learned) progress?.((turn.index + 1) / auctions);
  };
  const played = [...simulate(learned ?? contestant, experiment, { ...waits.watcher, played: watch })];
  const takesMeans = means.every(Boolean);
  const records = played.map(
    (record, index): JudgedRecord => ({
      ...record,
      ...(takesMeans && means[index]),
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
  const assumed = contestant.bidding !== truthfulBidding ? "equilibrium" : breaks.length > 0 ? "assumed" : "truthful";
  const figures: Omit<RuleResult, "warnings"> = {
    name: contestant.rule.name,
    bidding: bidding === "assumed" ? assumed : bidding,
    ...(learned && { regret: learned.regret, strategy: learned.strategy }),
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
  const onBids = biddingWarning({
    contestant,
    result: figures,
    experiment,
    records,
    temptation: temptations?.greatest(),
  });
  const result: RuleResult = {
    ...figures,
    warnings: [...warningsFor(contestant, figures, experiment), ...(onBids ? [onBids] : [])],
  };
  return { result, records };
}

/** Runs each rule on the same demand. */
export function compare(contestants: readonly Contestant[], experiment: Experiment, progress?: Progress): RuleResult[] {
  const optima = bestWelfare(experiment);
  return contestants.map(
    (contestant, done) =>
      runRule(contestant, experiment, optima, { progress: (share) => progress?.((done + share) / contestants.length) })
        .result,
  );
}
