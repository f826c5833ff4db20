/** `--bidding learned`: users find their own strategies from a rule's quotes, before the run that is reported. */
import type { Terms } from "@softbid/mechanism";
import { type Contestant, experimentFor, settledTerms } from "../contestants/contestant.ts";
import { clipValues, type Experiment, type Progress } from "../demand/experiment.ts";
import { MAX_BIDDERS } from "../demand/limits.ts";
import { type Player, play, type Turn } from "../market/simulate.ts";
import { deriveSeed } from "../random.ts";
import { clamp, range } from "../statistics.ts";
import { Learners } from "./learners.ts";

const ROUNDS = 1000;
/** Training is as long as gives this many choices, within these numbers of auctions. */
const EFFORT = { choices: 2e6, fewestAuctions: 6000, mostAuctions: 100_000 };
/** A replay is trained on at least this many times over. */
const PASSES = 2;
/** The shares of training after which the grids are refined. The rounds after the last make up the final strategy. */
const REGRID_AT = [0.02, 0.04, 0.06, 0.09, 0.12, 0.15, 0.19, 0.23, 0.27, 0.31, 0.35];
/** As a share of an auction's winners or losers, whichever are fewer. More would move the prices. */
const EXPLORERS = { first: 0.1, last: 0.004, roundsToHalve: 20 };
/** The check that measures the regret, as a share of the training. */
const CHECK = 0.3;
const PLOTTED_VALUES = 50;

export interface StrategyPoint {
  readonly value: number;
  /** On arrival. Like the others, it is a mean over a mixed strategy. */
  readonly bid: number;
  /** With no patience left. */
  readonly lastBid: number;
  readonly tip: number;
}

export interface Learned extends Player {
  /** A user's mean gain from its best other bid, in the unit of the bids. */
  readonly regret: number;
  /** Of a user of one slot, in the usual state of the market. */
  readonly strategy: readonly StrategyPoint[];
}

/** Whether tips change the quote of a usual auction. If nobody wins that one, a rule is taken at its word. */
function readsTips(contestant: Contestant, experiment: Experiment): boolean {
  const { market, distribution, bidders } = experiment;
  const terms = settledTerms(contestant, experiment);
  const values = clipValues(
    new Float64Array(bidders).map((_, user) => distribution((user + 1) / bidders)),
    market.maxBid,
  );
  const quoteAt = (share: number) => {
    const tips = values.map((value) => Math.max(share * value, market.tick));
    const { allocation, price } = contestant.rule.quote({ ...market, terms, bids: values, tips });
    return [...allocation, ...price];
  };
  const [least, most] = [quoteAt(0), quoteAt(1)];
  const isIdle = least.every((amount) => amount === 0);
  return isIdle
    ? contestant.about === undefined || contestant.about.bidding === "tips"
    : least.some((amount, index) => amount !== most[index]);
}

/** Auctions without end, with other users than those of the reported run, unless those are a replay's. */
function* practise(player: Player, experiment: Experiment, onTurn: (turn: Turn) => void): Generator<number> {
  const auctions = experiment.shock === 1 ? Number.POSITIVE_INFINITY : experiment.auctions;
  for (let run = 0; ; run++) {
    yield* play(player, { ...experiment, auctions, seed: deriveSeed(experiment.seed, "practice", run) }, onTurn);
  }
}

function trainingAuctions({ bidders, patience = 0, blocks, market }: Experiment, fixedBids: boolean): number {
  const pool = Math.min(bidders + Math.max(bidders - market.k, 0) * patience, MAX_BIDDERS);
  // A fixed bid is one choice, but it is priced in every auction that it stands in.
  const choosers = fixedBids ? Math.sqrt(bidders * pool) : pool;
  const auctions = clamp(EFFORT.choices / choosers, EFFORT.fewestAuctions, EFFORT.mostAuctions);
  return Math.max(auctions, PASSES * (blocks?.length ?? 0));
}

function strategyOf(learners: Learners, { patience = 0 }: Experiment): StrategyPoint[] {
  const { distribution, usual } = learners.regimes;
  const policy = learners.policyFor(usual.regime, 1, patience);
  function meanOf(value: number, of: (action: number, bid: number) => number): number {
    const cell = policy.grid.cellOf(value);
    return policy.meanOf(cell, (action) => of(action, learners.bidFor(policy, action, cell, value, usual.level, 0.5)));
  }
  const values = new Set(range(PLOTTED_VALUES).map((point) => distribution((point + 0.5) / PLOTTED_VALUES)));
  return [...values].map((value) => {
    const onArrival = learners.valueNow(policy, value, patience);
    return {
      value: value * usual.level,
      bid: meanOf(onArrival, (_, bid) => bid),
      lastBid: meanOf(value, (_, bid) => bid),
      tip: meanOf(onArrival, (action, bid) => learners.tipFor(action, bid)),
    };
  });
}

export function learn(contestant: Contestant, given: Experiment, fixedBids: boolean, progress?: Progress): Learned {
  const experiment = experimentFor(contestant, { ...given, blocks: given.blocks?.slice(0, given.auctions) });
  const { market, bidders, sizes, blocks, shock, warmUp } = experiment;
  const learners = new Learners(experiment, { tips: readsTips(contestant, experiment), fixedBids });
  const player: Player = { ...contestant, submit: (backlog, index) => learners.submit(backlog, index) };
  let terms: Terms | undefined;
  let arrived = 0;
  const turns = practise(player, experiment, (turn) => {
    learners.observe(turn);
    terms = turn.auction.terms;
    arrived += turn.arrivals.values.length;
  });
  const run = (auctions: number) => {
    for (let auction = 0; auction < auctions; auction++) turns.next();
  };

  const auctions = trainingAuctions(experiment, fixedBids);
  const winners = market.k / (sizes?.mean ?? 1);
  const places = bidders > winners ? Math.min(winners, bidders - winners) : bidders;
  const regrids = REGRID_AT.map((share) => Math.round(share * ROUNDS));
  for (let round = 0; round < ROUNDS; round++) {
    learners.explorers = places * Math.max(EXPLORERS.first / (1 + round / EXPLORERS.roundsToHalve), EXPLORERS.last);
    run(auctions / ROUNDS);
    for (const policy of learners.policies) {
      policy.update(round, round > regrids[regrids.length - 1]);
      if (regrids.includes(round)) policy.regrid();
    }
    learners.replan();
    progress?.(round / ROUNDS / (1 + CHECK));
  }

  const { policies } = learners;
  for (const policy of policies) policy.settle();
  run(2 * learners.delay);
  for (const policy of policies) policy.takeTally();
  arrived = 0;
  const [first, second] = range(2).map(() => {
    run(Math.max((CHECK * auctions) / 2, blocks?.length ?? 0, shock === 1 ? 0 : experiment.auctions));
    return policies.map((policy) => policy.takeTally());
  });
  const regret = policies.reduce(
    (total, policy, index) => total + policy.totalRegret([first[index], second[index]]),
    0,
  );
  learners.explorers = 0;
  const isSteady = !blocks && shock === 1 && warmUp === undefined;
  return {
    ...player,
    settled: isSteady ? terms : undefined,
    regret: regret / (arrived || 1),
    strategy: strategyOf(learners, experiment),
  };
}
