import { everyFlag, type FlagName, type Outcome, type Terms } from "@softbid/mechanism";
import { type Contestant, experimentFor, settledTerms } from "../contestants/contestant.ts";
import { arrivalsAt, crowdAt, type Experiment } from "../demand/experiment.ts";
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

/** Follows each user, by the value that it came with and the auction that it came for. */
export interface UserWatcher {
  arrived(values: Float64Array, auction: number): void;
  served(value: number, arrivedAt: number, wait: number, position: number, price: number): void;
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

/** Runs one rule through the experiment, with a backlog of its own that starts empty. */
export function* simulate(contestant: Contestant, given: Experiment, watcher?: UserWatcher): Generator<AuctionRecord> {
  const { rule, bidding } = contestant;
  const experiment = experimentFor(contestant, given);
  const { market, auctions, seed, patience = 0, maxStanding = MAX_BIDDERS, moneyPerSlot = 1 } = experiment;
  const backlog = new Backlog();
  let terms = settledTerms(contestant, experiment);
  for (let index = 0; index < auctions; index++) {
    const arrivals = arrivalsAt(experiment, index);
    watcher?.arrived(arrivals.values, index);
    backlog.admit(joining(arrivals, terms), index, patience);
    const crowd =
      patience > 0 || arrivals.balkPrices
        ? backlog.crowd(index, market.maxBid, experiment.sizes !== undefined)
        : crowdAt(experiment, index, arrivals);
    const { bids, tips } = bidding(crowd, market, terms);
    const { sizes, standing } = crowd;
    const auction = { ...market, terms, bids, tips: backlog.withOwnTips(tips), sizes, standing };
    const quote = rule.quote(auction);
    const outcome = rule.draw(auction, quote, seededRandomness(deriveSeed(seed, "draw", index)));
    const { winners, slotsUsed, payments, welfare, totalWait } = tallyWinners(backlog, outcome, index, watcher);
    const evicted = backlog.advance(outcome.won, bids, index, maxStanding);
    yield {
      terms: rule.termsOf?.(auction) ?? terms,
      arrived: arrivals.values.length,
      bids: bids.length,
      winners,
      slotsUsed,
      fee: winners > 0 ? payments / slotsUsed : null,
      minerRevenue: moneyPerSlot * (quote.minerRevenue + outcome.extraMinerRevenue),
      userPayments: moneyPerSlot * payments,
      welfare: moneyPerSlot * welfare,
      totalWait,
      backlog: backlog.length,
      evicted,
      capped: quote.capped ?? false,
      belowFloor: quote.h === 0 && !quote.capped && terms.L > 0,
      ...everyFlag(quote, false),
    };
    terms = rule.nextTerms(terms, auction, quote);
  }
}
