import type { BidFile } from "@softbid/bid-files";
import { OptionError } from "@softbid/options";
import { deriveSeed, poisson, seededRandomness } from "../random.ts";
import { count } from "../words.ts";
import type { Cohort } from "./cohort.ts";
import type { Distribution } from "./distributions.ts";
import { MAX_AUCTIONS, MAX_SUPPLIED_USERS } from "./limits.ts";
import type { MarketOptions } from "./options.ts";

const RANKS = [0.1, 0.25, 0.5, 0.75, 0.9];

/** Linear between the percentiles, and flat beyond them. */
function throughPercentiles(rates: Float64Array): Distribution {
  return (rank) => {
    const above = RANKS.findIndex((known) => known > rank);
    if (above <= 0) return rates[above === 0 ? 0 : RANKS.length - 1];
    const share = (rank - RANKS[above - 1]) / (RANKS[above] - RANKS[above - 1]);
    return rates[above - 1] + share * (rates[above] - rates[above - 1]);
  };
}

/** The users behind each block of `getblockstats`: `bidders` for a full one, and its share for any other. */
export function summarisedCohorts(
  { blocks }: BidFile,
  fullness: Float64Array,
  { bidders, seed, auctions = MAX_AUCTIONS, arrivals }: MarketOptions & { bidders: number; seed: number },
): Cohort[] {
  if (bidders * Math.min(auctions, blocks.length) > MAX_SUPPLIED_USERS) {
    throw new OptionError(
      (name) =>
        `the blocks bring more than ${count(MAX_SUPPLIED_USERS, "user")}. Lower ${name("bidders")} or ${name("auctions")}.`,
    );
  }
  return blocks.slice(0, auctions).map((rates, index) => {
    const mean = bidders * fullness[index];
    const users =
      arrivals === "poisson" ? poisson(mean, seededRandomness(deriveSeed(seed, "arrivals", index))) : Math.round(mean);
    const [valueAt, rankOf] = [throughPercentiles(rates), seededRandomness(deriveSeed(seed, "demand", index))];
    return { values: new Float64Array(users).map((_, user) => valueAt(rankOf(user))) };
  });
}
