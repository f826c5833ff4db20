import type { FeeRule, Quote } from "@softbid/mechanism";
import type { Experiment } from "../demand/experiment.ts";
import type { Turn } from "../market/simulate.ts";
import { deriveSeed, seededRandomness } from "../random.ts";
import { clamp, mean, standardDeviation } from "../statistics.ts";

const LIES = [
  { words: "bidding half as much", bid: 0.5, tip: 0 },
  { words: "bidding 20% less", bid: 0.8, tip: 0 },
  { words: "bidding 5% less", bid: 0.95, tip: 0 },
  { words: "bidding 10% more", bid: 1.1, tip: 0 },
  { words: "adding 2% of its bid to its tip", bid: 1, tip: 0.02 },
];
/** Each try prices an auction again, so a run has this many, or as many as hold this many bids. */
const BUDGET = { tries: 200, bids: 1e6 };
const FEWEST_TRIES = 10;
/** A gain counts from this many standard errors, and from this share of the users' values. */
const LEAST_GAIN = { errors: 3.5, ofValue: 0.002 };

export interface Temptation {
  readonly words: string;
  /** For each slot, in the unit of the bids. */
  readonly gain: number;
}

/** A quick check on bids that were assumed: single users try a few plain lies. It finds large gains, and `audit` small ones. */
export class Temptations {
  readonly #rule: FeeRule;
  readonly #experiment: Experiment;
  readonly #triesPerAuction: number;
  /** Users below it would lose with any sensible bid. Picking by value, and not by who won, keeps the gains unbiased. */
  readonly #leastValue: number;
  readonly #tries = LIES.map(() => ({ gains: [] as number[], values: [] as number[] }));
  #tried = 0;

  constructor(rule: FeeRule, experiment: Experiment) {
    const { market, bidders, auctions, sizes, distribution, blocks } = experiment;
    this.#rule = rule;
    this.#experiment = experiment;
    const tries = clamp(BUDGET.bids / bidders, FEWEST_TRIES * LIES.length, BUDGET.tries);
    this.#triesPerAuction = Math.min(tries / auctions, bidders);
    const contenders = (1.5 * market.k) / (bidders * (sizes?.mean ?? 1));
    this.#leastValue = contenders >= 1 || blocks ? 0 : distribution(1 - contenders);
  }

  try({ index, backlog: { values }, auction, quote }: Turn): void {
    const due = Math.floor((index + 1) * this.#triesPerAuction);
    if (this.#tried >= due) return;
    const users = [...auction.bids.keys()].filter((user) => values[user] >= this.#leastValue);
    const randomness = seededRandomness(deriveSeed(this.#experiment.seed, "temptations", index));
    for (; this.#tried < due && users.length > 0; this.#tried++) {
      const user = users[Math.floor(randomness(this.#tried) * users.length)];
      const kind = this.#tried % LIES.length;
      const [bids, tips] = [auction.bids.slice(), auction.tips.slice()];
      tips[user] += LIES[kind].tip * bids[user];
      bids[user] = Math.min(LIES[kind].bid * bids[user], auction.maxBid);
      const surplus = ({ allocation, price }: Quote) => allocation[user] * (values[user] - price[user]);
      this.#tries[kind].gains.push(surplus(this.#rule.quote({ ...auction, bids, tips })) - surplus(quote));
      this.#tries[kind].values.push(auction.bids[user]);
    }
  }

  greatest(): Temptation | undefined {
    const found = this.#tries.flatMap(({ gains, values }, kind) => {
      const gain = mean(gains);
      const error = standardDeviation(gains) / Math.sqrt(gains.length);
      const counts =
        gains.length >= FEWEST_TRIES && gain > LEAST_GAIN.errors * error && gain > LEAST_GAIN.ofValue * mean(values);
      return counts ? [{ words: LIES[kind].words, gain }] : [];
    });
    return found.sort((a, b) => b.gain - a.gain)[0];
  }
}
