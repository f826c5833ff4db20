import { type Auction, everyFlag, type FlagName, type Outcome, type Quote, type Terms } from "@softbid/mechanism";
import { type Contestant, experimentFor, settledTerms } from "../contestants/contestant.ts";
import type { Submissions } from "../contestants/equilibrium.ts";
import { type Arrivals, arrivalsAt, crowdAt, type Experiment } from "../demand/experiment.ts";
import { MAX_BIDDERS } from "../demand/limits.ts";
import { deriveSeed, seededRandomness } from "../random.ts";
import { Backlog, joining } from "./backlog.ts";

/** What happened in one auction, after its draw. Amounts are money where the demand has a unit of money. */
export interface AuctionRecord extends Readonly<Record<FlagName, boolean>> {
  readonly terms: Terms;
  readonly arrived: number;
  /** The arrivals who joined, and the backlog. */
  readonly bids: number;
  readonly winners: number;
  readonly slotsUsed: number;
  /** What the winners paid for a slot on average, in the unit of the bids. Null where nobody won. */
  readonly fee: number | null;
  readonly minerRevenue: number;
  readonly userPayments: number;
  /** The winners' true values, less what waiting cost them, added up. */
  readonly welfare: number;
  /** The auctions that the winners had lost, added up. */
  readonly totalWait: number;
  /** How many are left waiting. */
  readonly backlog: number;
  /** How many were turned out of a full backlog. */
  readonly evicted: number;
  readonly capped: boolean;
  /** Whether there were too few bids for a Bayesian rule to pay the miner. */
  readonly belowFloor: boolean;
}

/** An auction's amounts on average over its draw. */
export type MeanAmounts = Pick<AuctionRecord, "minerRevenue" | "userPayments" | "welfare">;

/** A contestant, whose users may have a strategy of their own in place of the bidding that it assumes. */
export interface Player extends Contestant {
  submit?(backlog: Backlog, index: number): Submissions;
  /** Where that strategy has brought the terms, to start from in place of a warm-up. */
  readonly settled?: Terms;
}

/** One auction, just drawn. The backlog holds its bidders, until the next turn. */
export interface Turn {
  readonly index: number;
  readonly arrivals: Arrivals;
  readonly backlog: Backlog;
  readonly auction: Auction;
  readonly quote: Quote;
  readonly outcome: Outcome;
}

/** Follows each user, by the value that it came with and the auction that it came for. */
export interface UserWatcher {
  arrived(values: Float64Array, auction: number): void;
  served(value: number, arrivedAt: number, wait: number, position: number, price: number): void;
  played?(turn: Turn): void;
}

function tallyWinners(backlog: Backlog, { won, paid }: Outcome, index: number, watcher?: UserWatcher) {
  const { values, firstValues, sizes, arrivedAt, positions } = backlog;
  const totals = { winners: 0, slotsUsed: 0, payments: 0, welfare: 0, totalWait: 0 };
  for (let user = 0; user < won.length; user++) {
    totals.payments += sizes[user] * paid[user];
    if (!won[user]) continue;
    totals.winners++;
    totals.slotsUsed += sizes[user];
    totals.welfare += sizes[user] * values[user];
    totals.totalWait += index - arrivedAt[user];
    watcher?.served(firstValues[user], arrivedAt[user], index - arrivedAt[user], positions[user], paid[user]);
  }
  return totals;
}

/** Runs one rule with a backlog of its own that starts empty. Each step gives how many a full backlog turned out. */
export function* play(player: Player, given: Experiment, onTurn: (turn: Turn) => void): Generator<number> {
  const { rule, bidding, submit } = player;
  const experiment = experimentFor(player, given);
  const { market, auctions, seed, patience = 0, maxStanding = MAX_BIDDERS } = experiment;
  const { k, maxBid, tick } = market;
  const backlog = new Backlog();
  let terms = player.settled ?? settledTerms(player, experiment);
  for (let index = 0; index < auctions; index++) {
    const arrivals = arrivalsAt(experiment, index);
    backlog.admit(joining(arrivals, terms), index, patience);
    const crowd =
      patience > 0 || arrivals.balkPrices || submit
        ? backlog.crowd(index, maxBid, experiment.sizes !== undefined)
        : crowdAt(experiment, index, arrivals);
    const { bids, tips } = submit ? submit(backlog, index) : bidding(crowd, market, terms);
    const { sizes, standing } = crowd;
    const auction = { k, maxBid, tick, terms, bids, tips: backlog.withOwnTips(tips), sizes, standing };
    const quote = rule.quote(auction);
    const outcome = rule.draw(auction, quote, seededRandomness(deriveSeed(seed, "draw", index)));
    onTurn({ index, arrivals, backlog, auction, quote, outcome });
    yield backlog.advance(outcome.won, bids, index, maxStanding);
    terms = rule.nextTerms(terms, auction, quote);
  }
}

/** Undefined if the draw did more than pick winners at their quoted prices, so that the quote does not give its mean. */
export function meanAmounts({ backlog, quote, outcome }: Turn, moneyPerSlot = 1): MeanAmounts | undefined {
  const { values, sizes } = backlog;
  const { allocation, price, minerRevenue, revenueAtRisk } = quote;
  if (outcome.extraMinerRevenue !== 0 && !revenueAtRisk) return undefined;
  let [payments, welfare] = [0, 0];
  for (let user = 0; user < allocation.length; user++) {
    if (outcome.paid[user] !== (outcome.won[user] ? price[user] : 0)) return undefined;
    payments += allocation[user] * sizes[user] * price[user];
    welfare += allocation[user] * sizes[user] * values[user];
  }
  return {
    minerRevenue: moneyPerSlot * minerRevenue,
    userPayments: moneyPerSlot * payments,
    welfare: moneyPerSlot * welfare,
  };
}

function recordOf(turn: Turn, { rule }: Contestant, moneyPerSlot: number, watcher?: UserWatcher) {
  const { index, arrivals, backlog, auction, quote, outcome } = turn;
  watcher?.arrived(arrivals.values, index);
  watcher?.played?.(turn);
  const { winners, slotsUsed, payments, welfare, totalWait } = tallyWinners(backlog, outcome, index, watcher);
  return {
    terms: rule.termsOf?.(auction) ?? auction.terms,
    arrived: arrivals.values.length,
    bids: auction.bids.length,
    winners,
    slotsUsed,
    fee: winners > 0 ? payments / slotsUsed : null,
    minerRevenue: moneyPerSlot * (quote.minerRevenue + outcome.extraMinerRevenue),
    userPayments: moneyPerSlot * payments,
    welfare: moneyPerSlot * welfare,
    totalWait,
    backlog: 0,
    evicted: 0,
    capped: quote.capped ?? false,
    belowFloor: quote.h === 0 && !quote.capped && auction.terms.L > 0,
    ...everyFlag(quote, false),
  };
}

/** A record of each auction that `play` runs. */
export function* simulate(player: Player, experiment: Experiment, watcher?: UserWatcher): Generator<AuctionRecord> {
  let last!: { record: ReturnType<typeof recordOf>; backlog: Backlog };
  const onTurn = (turn: Turn) => {
    last = { record: recordOf(turn, player, experiment.moneyPerSlot ?? 1, watcher), backlog: turn.backlog };
  };
  for (const evicted of play(player, experiment, onTurn))
    yield Object.assign(last.record, { evicted, backlog: last.backlog.length });
}
