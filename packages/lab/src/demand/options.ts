import type { BidFile, BidFileOptions } from "@softbid/bid-files";
import { type Checks, number, ofType, oneOf, whole } from "../options/checks.ts";
import { DISTRIBUTIONS, type Distribution } from "./distributions.ts";
import type { Progress } from "./experiment.ts";
import { MAX_AUCTIONS, MAX_BIDDERS } from "./limits.ts";
import type { DemandFunction } from "./supplied.ts";

export const ARRIVALS = ["fixed", "poisson", "file"] as const;

export interface ExperimentOptions extends Omit<BidFileOptions, "onProgress"> {
  /** A file or folder of bids, taken as users' values. */
  readonly path?: string;
  /** What `readBids` gave, in place of `path`. */
  readonly bids?: BidFile;
  /** A name, or a quantile function: the value that a share `rank` of users fall below. */
  readonly distribution?: string | Distribution;
  /** Gives the users who arrive for each auction. */
  readonly demand?: DemandFunction;
  readonly bidders?: number;
  readonly blockSize?: number;
  readonly maxBid?: number;
  /** Drawn users take from 1 to this many slots. */
  readonly mixedSizes?: number;
  readonly shock?: number;
  readonly auctions?: number;
  readonly seed?: number;
}

export interface MarketOptions extends ExperimentOptions {
  readonly patience?: number;
  readonly waitCost?: number;
  readonly arrivals?: (typeof ARRIVALS)[number];
  readonly blockSeconds?: number;
  readonly warmUp?: number;
}

/** What a run tells its caller, and how it reads a file. */
export interface Host {
  readonly note?: (text: string) => void;
  readonly progress?: Progress;
  readonly read?: (path: string, options: BidFileOptions) => Promise<BidFile>;
}

export const FILE_CHECKS: Checks = {
  column: ofType("string"),
  blockColumn: ofType("string"),
  header: ofType("string"),
  unit: ofType("string"),
  decimal: oneOf(["point", "comma"]),
  slotSize: whole(1, 1e12),
};

export const EXPERIMENT_CHECKS: Checks = {
  path: ofType("string"),
  bids: (file) => ((file as BidFile | null)?.bids instanceof Float64Array ? undefined : "what readBids gives"),
  distribution: (value) => (typeof value === "function" ? undefined : oneOf(Object.keys(DISTRIBUTIONS))(value)),
  demand: ofType("function"),
  bidders: whole(1, MAX_BIDDERS),
  blockSize: whole(1, MAX_BIDDERS),
  maxBid: number(1e-18, 1e24),
  mixedSizes: whole(1, MAX_BIDDERS),
  shock: number(0.01, 100),
  auctions: whole(1, MAX_AUCTIONS),
  seed: whole(0, Number.MAX_SAFE_INTEGER),
  ...FILE_CHECKS,
};

export const MARKET_CHECKS: Checks = {
  ...EXPERIMENT_CHECKS,
  patience: whole(0, 1e9),
  waitCost: number(0, 1e24),
  arrivals: oneOf(ARRIVALS),
  blockSeconds: number(0.001, 1e6),
  warmUp: whole(0, MAX_AUCTIONS),
};
