/** The numbers that a rule fixes before anyone can read a bid, such as `m`, `L` and `c`, or a base fee. */
export type Terms = Readonly<Record<string, number>>;

/** What never changes on a chain or within an experiment. Amounts are in the unit of the bids. */
export interface Market {
  /** The block size. */
  readonly k: number;
  readonly maxBid: number;
  /** The smallest amount: 1 on a chain, where every bid is a whole number of base units. */
  readonly tick: number;
}

export interface Auction extends Market {
  readonly terms: Terms;
  /** Per slot, each within [0, maxBid]. */
  readonly bids: Float64Array;
  readonly tips: Float64Array;
  /** The slots that each bid takes, from 1 to k. Without it, each takes one. Only for a rule that `takesSizes`. */
  readonly sizes?: Uint32Array;
  /**
   * For a standing bid, the auctions that it has left, this one included. For a new bid, 0. So a bid with a patience of
   * 3 has 0, and then 3, 2 and 1 as it goes on losing. Without it, every bid is new.
   */
  readonly standing?: Uint32Array;
}

/** What is known once the bids are open, before the draw. */
export interface Quote {
  /** Each bid's chance of winning. */
  readonly allocation: Float64Array;
  /** What each bid pays per slot if it wins, on average over the draw. A negative price is a rebate. */
  readonly price: Float64Array;
  /** The miner's revenue, to which the draw adds `extraMinerRevenue`. */
  readonly minerRevenue: number;
  /**
   * The part of `minerRevenue` that is only a mean, since it comes from bids that may lose. `extraMinerRevenue` then
   * averages 0, and takes back no more than this. A chain holds it until the draw.
   */
  readonly revenueAtRisk?: number;
  /** The revenue scale, for rules that have one. */
  readonly h?: number;
  /** Whether the safety net lowered `h`. */
  readonly capped?: boolean;
  /** Under `plateau`: whether too few bids reached the level, so that the auction is not truthful. */
  readonly offPlateau?: boolean;
}

export interface Outcome {
  /** 1 for a winner, 0 for a loser. */
  readonly won: Uint8Array;
  /** Per slot. */
  readonly paid: Float64Array;
  /** What the miner earns on top of the quote's revenue. */
  readonly extraMinerRevenue: number;
}

/** One uniform number in (0, 1) for the bid at each index. Asking twice gives the same number. */
export type Randomness = (index: number) => number;

/** Decides who is in the block and who pays what. Every method is pure and gives the same bits on every machine. */
export interface FeeRule {
  readonly name: string;
  /** Whether it can price bids of several slots. */
  readonly takesSizes?: boolean;
  /** The first auction's terms. Throws a `RangeError` naming any option that is unknown or out of range. */
  initialTerms(market: Market, options: Terms): Terms;
  /**
   * For a rule with a term that the standing bids fix, such as `backlog`'s level: the auction's terms with that one.
   * It is for showing. `quote` and `draw` work it out for themselves.
   */
  termsOf?(auction: Auction): Terms;
  quote(auction: Auction): Quote;
  draw(auction: Auction, quote: Quote, randomness: Randomness): Outcome;
  /**
   * Moves the latest terms after seeing an auction. On a chain, that auction's own terms are one step older. A caller
   * that has the auction's quote passes it, to save pricing the bids again.
   */
  nextTerms(latest: Terms, auction: Auction, quote?: Quote): Terms;
  /** A bound that the miner's revenue never falls below, whatever the bids and however the terms move. */
  lowestRevenue(market: Market, terms: Terms): number;
}

/** A rule of your own for the lab, of which only `name` and `quote` are required. */
export interface CustomRule extends Partial<Omit<FeeRule, "name" | "quote">> {
  readonly name: string;
  quote(auction: Auction): { allocation: ArrayLike<number>; price: ArrayLike<number>; minerRevenue: number };
  readonly needsCap?: boolean;
  /** A block may hold this many times k slots. 1 by default. */
  readonly elasticity?: number;
  /** What a user of this value bids. Without it, users bid their values. */
  bid?(
    value: number,
    situation: Market & { terms: Terms; bidders: number; distribution(rank: number): number },
  ): number;
}
