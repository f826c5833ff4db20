import type { FeeRule, Market, Terms } from "@softbid/mechanism";
import type { Cohort } from "../demand/cohort.ts";
import type { Distribution } from "../demand/distributions.ts";
import type { Sizes } from "../demand/sizes.ts";
import { seededRandomness } from "../random.ts";

/** Standing bids, which nobody can change or drop. */
export interface Queue {
  readonly bids: Float64Array;
  readonly sizes?: Uint32Array;
  readonly standing: Uint32Array;
}

/** The bids from outside the coalition. */
export interface Others {
  readonly bids: Float64Array;
  readonly sizes?: Uint32Array;
  readonly queue?: Queue;
}

/** A demand's own auctions, each kept whole, since its values may go together. */
export interface WholeAuctions {
  readonly blocks: readonly Cohort[];
  /** Values in one band are taken to say the same of their auction. */
  bandOf(value: number): number;
  /** For each auction, its users in each band. */
  readonly counts: readonly Uint32Array[];
  /** The share of each auction's users who come. */
  readonly share: number;
}

/** The auction under audit. Whoever is outside the coalition bids their value. */
export interface Setting {
  readonly rule: FeeRule;
  readonly market: Market;
  readonly terms: Terms;
  /** Clipped at the cap. */
  readonly distribution: Distribution;
  /** The slots of each of the users at these ranks of the distribution. Without it, each takes one. */
  readonly sizesAt?: (ranks: Float64Array, seed: number) => Uint32Array;
  /** In place of drawing each value from the distribution. */
  readonly whole?: WholeAuctions;
  /** One more bid, before all the others. */
  readonly firstRival?: { readonly bid: number; readonly size: number };
  /** For a rule that reads standing bids, the queues that an auction may meet. */
  readonly queues?: readonly Queue[];
  /** The patience of everyone who makes those queues. */
  readonly queuePatience: number;
  /** The least patience that the rule takes notice of. */
  readonly leastPatience: number;
  /** How many miners take turns. */
  readonly miners: number;
  readonly meanSize: number;
  /** The coalition's users are among them. */
  readonly bidders: number;
  /** The slots that each of the coalition's users needs. */
  readonly userSize: number;
  /** Burnt for each slot of each bid, win or lose. */
  readonly entryFee: number;
  /** The fine for each slot of a dropped reveal, and for an ignored commitment of any size. */
  readonly forfeit: number;
  /** The γ of γ-strict utility, or 0 for plain utility. */
  readonly strictness: number;
  readonly maxFakes: number;
  readonly maxDeleted: number;
  /** How many auctions the search averages over. */
  readonly searchAuctions: number;
  /** How many fresh auctions confirm a gain that is judged on average. */
  readonly auctions: number;
  readonly seed: number;
}

const SIZE_SAMPLE = 1001;

/** The coalition's users are of the median size. */
export function sizeSettings(sizes?: Sizes): Pick<Setting, "sizesAt" | "meanSize" | "userSize"> {
  if (!sizes) return { meanSize: 1, userSize: 1 };
  const sizesAt = (ranks: Float64Array, seed: number) => {
    const luck = seededRandomness(seed);
    return Uint32Array.from(ranks, (rank, i) => sizes.at(rank, luck(i)));
  };
  const sample = sizesAt(
    new Float64Array(SIZE_SAMPLE).map((_, i) => (i + 0.5) / SIZE_SAMPLE),
    0,
  );
  return { sizesAt, meanSize: sizes.mean, userSize: sample.sort()[SIZE_SAMPLE >> 1] };
}

/** The same for any values that say the same of their auction. */
export const beliefOf = ({ whole }: Setting, values: readonly number[]): string =>
  values.map((value) => whole?.bandOf(value) ?? 0).join();
