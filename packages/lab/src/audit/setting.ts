import type { FeeRule, Market, Terms } from "@softbid/mechanism";
import type { Distribution } from "../demand/distributions.ts";
import type { Sizes } from "../demand/sizes.ts";
import { deriveSeed, seededRandomness, stratifiedRanks } from "../random.ts";

/** The auction under audit. Whoever is outside the coalition bids their value. */
export interface Setting {
  readonly rule: FeeRule;
  readonly market: Market;
  readonly terms: Terms;
  /** Clipped at the cap. */
  readonly distribution: Distribution;
  /** The slots of each of the users at these ranks of the distribution. Without it, each takes one. */
  readonly sizesAt?: (ranks: Float64Array, seed: number) => Uint32Array;
  readonly meanSize: number;
  /** The coalition's users are among them. */
  readonly bidders: number;
  /** The slots that each of the coalition's users needs. */
  readonly userSize: number;
  /** Burnt for each slot of each bid, win or lose. */
  readonly entryFee: number;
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

/** The bids from outside the coalition. */
export interface Others {
  readonly bids: Float64Array;
  readonly sizes?: Uint32Array;
}

/** For each of some auctions, the bids of all but these users. */
export function drawOthers(setting: Setting, users: number, seed: number, auctions: number): Others[] {
  const { bidders, distribution, sizesAt } = setting;
  return stratifiedRanks(seed, auctions, bidders - users).map((ranks, index) => ({
    bids: ranks.map(distribution),
    sizes: sizesAt?.(ranks, deriveSeed(seed, "sizes", index)),
  }));
}

export function highestFirst({ bids, sizes }: Others): Others {
  if (!sizes) return { bids: bids.toSorted().reverse() };
  const order = [...bids.keys()].sort((a, b) => bids[b] - bids[a]);
  return { bids: Float64Array.from(order, (i) => bids[i]), sizes: Uint32Array.from(order, (i) => sizes[i]) };
}
